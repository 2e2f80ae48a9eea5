# Sourced by the scripts that need programs from conda-forge. It moves to the repository's root.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 2

# install_tools NAME PACKAGE... installs the packages once, and prints the folder of their programs.
# The folder's name covers the list, so a changed version gets a fresh one.
install_tools() {
	local name=$1 prefix
	shift
	prefix=${CIRC2QASM_CACHE:-$PWD/.cache}/$name-$(echo "$*" | cksum | cut -d' ' -f1)
	if [ ! -e "$prefix/.installed" ]; then
		if ! command -v micromamba >/dev/null; then
			echo "micromamba is needed to install $*; see https://mamba.readthedocs.io" >&2
			return 2
		fi
		echo "installing $*" >&2
		rm -rf "$prefix"
		micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "$@" >&2 || return
		touch "$prefix/.installed"
	fi
	echo "$prefix/bin"
}

python_tools() { install_tools python python=3.12 qiskit=2.5.2 scipy=1.18 qiskit-aer=0.17 cirq-core=1.7 ply=3.11 ruff=0.16 mypy=1.20; }

apt_install() {
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
	[ "$(id -u)" = 0 ] || apt=(sudo -n "${apt[@]}")
	echo "installing $*" >&2
	{ "${apt[@]}" update && "${apt[@]}" install --yes --no-install-recommends "$@"; } >&2
}

# install_chromium installs Debian's package, unless the browser is there or $CIRC2QASM_CHROMIUM names one.
install_chromium() {
	command -v "${CIRC2QASM_CHROMIUM:-chromium}" >/dev/null && return
	if ! apt_install chromium fonts-liberation; then
		echo "cannot install Chromium: put it on the PATH, or name it in CIRC2QASM_CHROMIUM" >&2
		return 2
	fi
}

# c_compiler prints the C compiler that the race detector needs, and installs Debian's if there is none.
c_compiler() {
	command -v "$(go env CC)" && return
	if ! { apt_install gcc libc6-dev && command -v gcc; }; then
		echo "cannot install a C compiler: put gcc on the PATH, or name one in CC" >&2
		return 2
	fi
}
