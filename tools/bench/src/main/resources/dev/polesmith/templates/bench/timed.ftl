#!/usr/bin/env bash
# The last line that `times` prints has the user and system time of the shell's children.
'${program?replace("'", "'\\''")}' "$@"
status=$?
times >${file}
exit $status
