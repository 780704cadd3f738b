# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash

_epaperctl()
{
	local current=$2 previous=$3 command='' word words
	local commands='show text preview clear refresh wait list status doctor models test-card'
	local layout='--fit --fill --center --rotate --dither --gamma --saturation'

	if [[ $current == = ]]; then
		current=
	elif [[ $previous == = ]]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ -z $command && " $commands " == *" $word "* ]] && command=$word
	done

	case $previous in
	-d | --device) words=$("$1" list 2>/dev/null | cut -d' ' -f1) ;;
	--rotate) words='0 90 180 270' ;;
	--dither) words='diffusion none' ;;
	# The error for an unknown panel lists the known ones, indented.
	--panel) words=$("$1" --panel '' 2>&1 | sed -n 's/^  //p') ;;
	--timeout | --gamma | --saturation | --size) words= ;;
	--font) words='Sans Serif Monospace' ;;
	*)
		case $command:$current in
		show:-*) words="$layout --no-wait --timeout" ;;
		preview:-*) words="$layout --panel --real --text --font --size" ;;
		text:-*) words='--rotate --font --size --no-wait --timeout' ;;
		show:* | preview:*)
			compopt -o default 2>/dev/null
			COMPREPLY=()
			return
			;;
		clear:* | refresh:*) words='--no-wait --timeout' ;;
		wait:*) words=--timeout ;;
		test-card:*) words='--panel --timeout' ;;
		list:* | status:* | models:*) words=--json ;;
		:*) words=$commands ;;
		esac
		[[ $current == -* ]] && words+=' --device --help --version'
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _epaperctl epaperctl
