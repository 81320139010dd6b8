# shellcheck shell=bash
# Completion of `cem` for bash. Commands, options and their choices are read from the command's own help.

# _cem_choices CEM COMMAND OPTION: the values that the option takes, if they can be listed.
_cem_choices() {
    case $3 in
    --machine) "$1" "$2" --help | awk 'listing { print $1 } /^Machines/ { listing = 1 } END { print "all" }' ;;
    --dump | --disable) "$1" "$2" "$3" '' 2>&1 | sed -n 's/^The passes are://p' ;;
    -*) "$1" "$2" --help | awk -v option="$3" -F '  +' '{ split($2, form, " ") }
            form[1] == option && form[2] ~ /^[a-z]/ { gsub(/\|/, " ", form[2]); print form[2] }' ;;
    esac
}

_cem() {
    local cem=${COMP_WORDS[0]/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices
    # Bash makes three words of --option=value.
    if [[ $word == = ]]; then word=''; elif [[ $option == = ]]; then option=${COMP_WORDS[COMP_CWORD - 2]}; fi
    if ((COMP_CWORD == 1)); then
        choices="$("$cem" --help | awk '/^  cem / { print $2 }') --help --version"
    elif [[ $word == -* ]]; then
        choices="$("$cem" "${COMP_WORDS[1]}" --help | awk '/^  -/ { print $1 }') --help"
    else
        choices=$(_cem_choices "$cem" "${COMP_WORDS[1]}" "$option")
    fi 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _cem cem
