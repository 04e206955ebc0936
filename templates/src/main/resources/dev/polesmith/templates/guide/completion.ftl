${script}
<#noparse>
# Adds three things to the functions above: only the first word names a command, a list completes
# after a comma, and files are offered wherever an argument finds nothing else.
function _polesmith() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} head="" i
  local command=_picocli_polesmith_${COMP_WORDS[1]}
  COMPREPLY=()
  if (( COMP_CWORD == 1 )) || ! typeset -f "$command" >/dev/null; then
    _picocli_polesmith
    return
  fi
  if [[ $previous == -* && $word == *,* ]]; then
    head=${word%,*},
    COMP_WORDS[COMP_CWORD]=${word##*,}
  fi
  "$command"
  COMP_WORDS[COMP_CWORD]=$word
  for (( i = 0; i < ${#COMPREPLY[@]}; i++ )); do
    COMPREPLY[i]=$head${COMPREPLY[i]}
  done
  if [[ -z ${COMPREPLY[*]} && $previous != -* && $word != -* && ${COMP_WORDS[1]} != new ]]; then
    local IFS=$'\n'
    COMPREPLY=( $(compgen -f -- "$word") )
  fi
  return 0
}
complete -F _polesmith -o default polesmith
</#noparse>
