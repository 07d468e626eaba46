// Each script hands the line so far to `gattkit __complete`, so none of them goes stale. That answers with one
// `WORD<tab>DESCRIPTION` a line, or with FILES. Words may come from a profile, so a script quotes them and never expands them.

/** The answer that leaves completing to the shell's own list of files. */
export const FILES = ':files';

const bash = `_gattkit() {
  local line=\${COMP_LINE:0:COMP_POINT} word rest
  COMPREPLY=()
  while IFS=$'\\t' read -r word rest; do
    if [[ $word == ${FILES} ]]; then
      compopt -o default 2>/dev/null
      return
    fi
    [[ $word == *: ]] && compopt -o nospace 2>/dev/null
    # Bash replaces only what follows the last colon.
    [[ \${line##* } == *:* && $COMP_WORDBREAKS == *:* ]] && word=\${word##*:}
    [[ $word ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
  done < <(gattkit __complete "$line" 2>/dev/null)
}
complete -F _gattkit gattkit`;

const zsh = `#compdef gattkit
_gattkit() {
  local answer word
  local -a whole open
  for answer in \${(f)"$(gattkit __complete "\${(j: :)words[1,CURRENT-1]} $IPREFIX$PREFIX" 2>/dev/null)"}; do
    if [[ $answer == ${FILES} ]]; then
      compset -P '--*='
      _files
      return
    fi
    word=\${answer%%$'\\t'*}
    answer=\${\${word//\\\\/\\\\\\\\}//:/\\\\:}\${\${answer#$word}/$'\\t'/:}
    if [[ $word == *: ]]; then open+=($answer); else whole+=($answer); fi
  done
  compset -P '--*='
  _describe gattkit whole -- open -S ''
}
if [[ $funcstack[1] == _gattkit ]]; then _gattkit "$@"; else compdef _gattkit gattkit; fi`;

const fish = `function __gattkit_complete
    set -l answers (gattkit __complete (commandline -cp | string collect) 2>/dev/null)
    set -l flag (commandline -ct | string match -r -- '^--[^=]*=')
    if test "$answers" = ${FILES}
        set answers (__fish_complete_path (commandline -ct | string replace -r -- '^--[^=]*=' ''))
    end
    string join \\n -- "$flag"$answers
end
complete -c gattkit -f -a '(__gattkit_complete)'`;

export const SCRIPTS = { bash, zsh, fish } as const;
