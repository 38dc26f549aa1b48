# Completion for keyvote. Where it has no word to offer, bash completes a file name.
_keyvote() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} key=
  # Bash splits --option=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  if ((COMP_CWORD > 1)); then
    key="${COMP_WORDS[1]} $previous"
    [[ $current != -* ]] || key=${COMP_WORDS[1]}
  elif [[ $current == -* ]]; then
    key=-
  fi
  mapfile -t COMPREPLY < <(compgen -W "$(_keyvote_words "$key")" -- "$current")
}
complete -o default -F _keyvote keyvote
