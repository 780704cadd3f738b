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
	libdrm-dev libgdk-pixbuf-2.0-dev libpng-dev libjpeg-dev libexif-dev
	liblcms2-dev libtiff-dev libwebp-dev)

# For HEIC, AVIF, SVG and text. epaperctl works without them.
optional_packages=(fonts-dejavu-core libheif1 libpangocairo-1.0-0 librsvg2-common)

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
			"or first run 'sudo apt purge epaper-dkms epaper-tools python3-epaper'"
	! is_installed python3-epaper ||
		die "the python3-epaper package is installed. First run 'sudo apt purge python3-epaper'"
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
		*.py) rm -rf "$path" "${path%/*}/__pycache__" ;;
		*) rm -f "$path" ;;
		esac
	done
	rm "$manifest"
	rmdir --ignore-fail-on-non-empty "${manifest%/*}"
}

reload_services() {
	[ ! -d /run/systemd/system ] || systemctl daemon-reload || :
	[ ! -S /run/udev/control ] || udevadm control --reload || :
}

# Rebuild each initramfs that has a file whose path matches $1. DKMS rebuilds none.
# On Raspberry Pi OS, a hook of update-initramfs copies the new image to /boot/firmware.
rebuild_initramfs() {
	local image before

	command -v update-initramfs >/dev/null || return 0
	for image in /boot/initrd.img-*; do
		[ -d "/lib/modules/${image#*-}" ] || continue
		# An image that cannot be listed may have such a file too.
		grep -qE "$1|^unreadable" <(lsinitramfs "$image" 2>/dev/null || echo unreadable) ||
			continue
		say "rebuilding $image"
		before=$(stat -c %y "$image")
		# It also succeeds if /boot is read-only, or its settings say update_initramfs=no.
		if ! quietly update-initramfs -u -k "${image#*-}" ||
			[ "$(stat -c %y "$image")" = "$before" ]; then
			say "warning: $image was not rebuilt, so the next boot may use the old driver." \
				"Run 'sudo update-initramfs -u -k ${image#*-}' to see why" >&2
		fi
	done
}
