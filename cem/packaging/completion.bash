# shellcheck shell=bash
# Completion of `cem` for bash. Options and their choices are read from the command's own help.

_cem() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices='' help
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        choices='run build check test bench trace --help --version'
    else
        help=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $word == -* ]]; then
            choices=$(awk '/^  -/ { print $1 }' <<<"$help")
        else
            choices=$(awk -v option="$previous" '$1 == option && $2 ~ /\|/ { gsub(/\|/, " ", $2); print $2 }' <<<"$help")
        fi
    fi
    if [[ -n $choices ]]; then mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word"); fi
}

complete -o default -F _cem cem
