# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash disable=SC2034
# Shared by the scripts in this directory.

set -euo pipefail
umask 022

top=$(cd "$(dirname "$0")/../.." && pwd)
version=$(cat "$top/VERSION")
PATH=$PATH:/usr/sbin:/sbin

# The calling make's variables must not override those of the builds below.
unset MAKEFLAGS MFLAGS MAKELEVEL

# What "make install" created: files, and directories with a final slash.
manifest=/var/lib/epaper/manifest

build_packages=(make gcc libc6-dev pkg-config device-tree-compiler
	libdrm-dev libgdk-pixbuf-2.0-dev libpng-dev libjpeg-dev libexif-dev)

say() {
	echo "${0##*/}: $*"
}

die() {
	say "$@" >&2
	exit 1
}

is_installed() {
	[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -cx installed)" != 0 ]
}

need_packages() {
	local package missing=() sudo=()

	for package; do
		is_installed "$package" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	command -v apt-get >/dev/null || die "there is no apt-get to install: ${missing[*]}"
	[ "$(id -u)" -eq 0 ] || sudo=(sudo)

	say "installing ${missing[*]}"
	"${sudo[@]}" apt-get -qq update || say "could not update the package lists; using the old ones"
	"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
		install --no-install-recommends "${missing[@]}" ||
		die "could not install ${missing[*]}"
}

# Run a command, and show its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) || { echo "$output" >&2; return 1; }
}

# Mixing the two ways of installing would have each delete the other's files.
refuse_packages() {
	! is_installed epaper-dkms ||
		die "the epaper-dkms package is installed. Use 'epaper-config set PANEL' with it," \
			"or first run 'sudo apt purge epaper-dkms epaper-tools'"
}

# Take the module and the files of an earlier "make install" away.
remove_installed() {
	local path

	[ -e "$manifest" ] || return 0
	while read -r path; do
		path=${path%/dkms.conf}
		if [ -n "$(dkms status -m epaper -v "${path##*/epaper-}")" ]; then
			quietly dkms remove -m epaper -v "${path##*/epaper-}" --all
		fi
	done < <(grep '^/usr/src/epaper-[^/]*/dkms.conf$' "$manifest")

	# In reverse order, a directory follows what it holds.
	LC_ALL=C sort -r "$manifest" | while read -r path; do
		case $path in
		*/) [ ! -d "$path" ] || rmdir --ignore-fail-on-non-empty "$path" ;;
		*) rm -f "$path" ;;
		esac
	done
	rm "$manifest"
	rmdir --ignore-fail-on-non-empty "${manifest%/*}"
}

reload_udev() {
	[ ! -S /run/udev/control ] || udevadm control --reload || :
}
