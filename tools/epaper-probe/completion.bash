# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash

_epaper_probe()
{
	local current=$2 previous=$3 words

	if [[ $current == = ]]; then
		current=
	elif [[ $previous == = ]]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	case $previous in
	-d | --device) words=$(compgen -G '/dev/spidev*') ;;
	# The error for an unknown panel lists the known ones, indented.
	--panel) words=$("$1" --panel '' 2>&1 | sed -n 's/^  //p') ;;
	--gpiochip) words=$(compgen -G '/dev/gpiochip*') ;;
	--dc-gpio | --reset-gpio | --busy-gpio | --power-gpio) words=$(seq 0 27) ;;
	*)
		words='--device --dc-gpio --reset-gpio --busy-gpio --power-gpio --no-power-gpio
		       --gpiochip --panel --force --help --version'
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _epaper_probe epaper-probe
