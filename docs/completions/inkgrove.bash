_inkgrove() {
    local i cur prev opts cmd
    COMPREPLY=()
    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
        cur="$2"
    else
        cur="${COMP_WORDS[COMP_CWORD]}"
    fi
    prev="$3"
    cmd=""
    opts=""

    for i in "${COMP_WORDS[@]:0:COMP_CWORD}"
    do
        case "${cmd},${i}" in
            ",$1")
                cmd="inkgrove"
                ;;
            inkgrove,completions)
                cmd="inkgrove__subcmd__completions"
                ;;
            inkgrove,forest)
                cmd="inkgrove__subcmd__forest"
                ;;
            inkgrove,help)
                cmd="inkgrove__subcmd__help"
                ;;
            inkgrove,life)
                cmd="inkgrove__subcmd__life"
                ;;
            inkgrove,list)
                cmd="inkgrove__subcmd__list"
                ;;
            inkgrove,lsystem)
                cmd="inkgrove__subcmd__lsystem"
                ;;
            inkgrove,optimize)
                cmd="inkgrove__subcmd__optimize"
                ;;
            inkgrove,reaction)
                cmd="inkgrove__subcmd__reaction"
                ;;
            inkgrove,render)
                cmd="inkgrove__subcmd__render"
                ;;
            inkgrove,schema)
                cmd="inkgrove__subcmd__schema"
                ;;
            inkgrove,stats)
                cmd="inkgrove__subcmd__stats"
                ;;
            inkgrove,studio)
                cmd="inkgrove__subcmd__studio"
                ;;
            inkgrove,tree)
                cmd="inkgrove__subcmd__tree"
                ;;
            inkgrove,truchet)
                cmd="inkgrove__subcmd__truchet"
                ;;
            inkgrove,walkers)
                cmd="inkgrove__subcmd__walkers"
                ;;
            inkgrove__subcmd__help,completions)
                cmd="inkgrove__subcmd__help__subcmd__completions"
                ;;
            inkgrove__subcmd__help,forest)
                cmd="inkgrove__subcmd__help__subcmd__forest"
                ;;
            inkgrove__subcmd__help,help)
                cmd="inkgrove__subcmd__help__subcmd__help"
                ;;
            inkgrove__subcmd__help,life)
                cmd="inkgrove__subcmd__help__subcmd__life"
                ;;
            inkgrove__subcmd__help,list)
                cmd="inkgrove__subcmd__help__subcmd__list"
                ;;
            inkgrove__subcmd__help,lsystem)
                cmd="inkgrove__subcmd__help__subcmd__lsystem"
                ;;
            inkgrove__subcmd__help,optimize)
                cmd="inkgrove__subcmd__help__subcmd__optimize"
                ;;
            inkgrove__subcmd__help,reaction)
                cmd="inkgrove__subcmd__help__subcmd__reaction"
                ;;
            inkgrove__subcmd__help,render)
                cmd="inkgrove__subcmd__help__subcmd__render"
                ;;
            inkgrove__subcmd__help,schema)
                cmd="inkgrove__subcmd__help__subcmd__schema"
                ;;
            inkgrove__subcmd__help,stats)
                cmd="inkgrove__subcmd__help__subcmd__stats"
                ;;
            inkgrove__subcmd__help,studio)
                cmd="inkgrove__subcmd__help__subcmd__studio"
                ;;
            inkgrove__subcmd__help,tree)
                cmd="inkgrove__subcmd__help__subcmd__tree"
                ;;
            inkgrove__subcmd__help,truchet)
                cmd="inkgrove__subcmd__help__subcmd__truchet"
                ;;
            inkgrove__subcmd__help,walkers)
                cmd="inkgrove__subcmd__help__subcmd__walkers"
                ;;
            *)
                ;;
        esac
    done

    case "${cmd}" in
        inkgrove)
            opts="-h -V --help --version lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 1 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__completions)
            opts="-h --help bash elvish fish powershell zsh"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__forest)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --trees --species --season --leaves --flowers --fruit --wind --tropism --scenery --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "valley pinewood birches blossom greenwood" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --trees)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --species)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --season)
                    COMPREPLY=($(compgen -W "spring summer autumn winter" -- "${cur}"))
                    return 0
                    ;;
                --leaves)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --flowers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fruit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wind)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tropism)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --scenery)
                    COMPREPLY=($(compgen -W "landscape ground none" -- "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "wind growth seasons draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help)
            opts="lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__completions)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__forest)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__help)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__life)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__list)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__lsystem)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__optimize)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__reaction)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__render)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__schema)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__stats)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__studio)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__tree)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__truchet)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__help__subcmd__walkers)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__life)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --save-pattern --preset --seed --style --rule --size --cells --edges --pattern --density --symmetry --patch --steps --warm-up --steps-per-frame --trail --gap --roundness --shrink --outline --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-pattern)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "soup mandala nebula gun labyrinth continents brain star-wars bloom" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --rule)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --cells)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --edges)
                    COMPREPLY=($(compgen -W "wrap dead" -- "${cur}"))
                    return 0
                    ;;
                --pattern)
                    local oldifs
                    if [ -n "${IFS+x}" ]; then
                        oldifs="$IFS"
                    fi
                    IFS=$'\n'
                    COMPREPLY=($(compgen -f "${cur}"))
                    if [ -n "${oldifs+x}" ]; then
                        IFS="$oldifs"
                    fi
                    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
                        compopt -o filenames
                    fi
                    return 0
                    ;;
                --density)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --symmetry)
                    COMPREPLY=($(compgen -W "none mirror quarters kaleidoscope" -- "${cur}"))
                    return 0
                    ;;
                --patch)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --warm-up)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps-per-frame)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --trail)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --gap)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --roundness)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shrink)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --outline)
                    COMPREPLY=($(compgen -W "cells clusters" -- "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "steps draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__list)
            opts="-h --json --help presets styles machines papers"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__lsystem)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --save-word --preset --seed --style --axiom --rule --angle --iterations --grammar --entry --draw --mirror --heading --random-rules --view --tilt --taper --tropism --season --leaves --flowers --fruit --wind --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-word)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "koch koch-square koch-island islands cesaro hilbert moore peano gosper sierpinski arrowhead sierpinski-curve levy dragon terdragon penrose plant-a plant-b plant-c plant-d plant-e plant-f stochastic signal row-of-trees honda bush-3d hilbert-3d leaf blossom" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --axiom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rule)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --iterations)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grammar)
                    local oldifs
                    if [ -n "${IFS+x}" ]; then
                        oldifs="$IFS"
                    fi
                    IFS=$'\n'
                    COMPREPLY=($(compgen -f "${cur}"))
                    if [ -n "${oldifs+x}" ]; then
                        IFS="$oldifs"
                    fi
                    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
                        compopt -o filenames
                    fi
                    return 0
                    ;;
                --entry)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --draw)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --mirror)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --heading)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --random-rules)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --view)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tilt)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --taper)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tropism)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --season)
                    COMPREPLY=($(compgen -W "spring summer autumn winter" -- "${cur}"))
                    return 0
                    ;;
                --leaves)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --flowers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fruit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wind)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "growth wind seasons draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__optimize)
            opts="-o -q -h --output --format --report --threads --quiet --layers --pen-width --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --show-travel --width --dpi --frames --fps --paper --look --landscape --margin --animate --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --layers)
                    COMPREPLY=($(compgen -W "auto groups colors single" -- "${cur}"))
                    return 0
                    ;;
                --pen-width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "draw" -- "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__reaction)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --feed --kill --diffusion-a --diffusion-b --map --feed-to --kill-to --size --cells --edges --start --spots --jitter --steps --substeps --warm-up --steps-per-frame --shade-from --shade-to --relief --levels --filled --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "coral mitosis maze solitons holes worms fingerprints waves atlas medallion dissolve leopard" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --feed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --kill)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --diffusion-a)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --diffusion-b)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --map)
                    COMPREPLY=($(compgen -W "none atlas vertical radial noise" -- "${cur}"))
                    return 0
                    ;;
                --feed-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --kill-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --cells)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --edges)
                    COMPREPLY=($(compgen -W "wrap wall dead" -- "${cur}"))
                    return 0
                    ;;
                --start)
                    COMPREPLY=($(compgen -W "square spots noise rings" -- "${cur}"))
                    return 0
                    ;;
                --spots)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --jitter)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --substeps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --warm-up)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps-per-frame)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shade-from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shade-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --relief)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --levels)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --filled)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "steps draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__render)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --axiom --rule --angle --iterations --grammar --entry --draw --mirror --heading --random-rules --view --tilt --taper --tropism --season --leaves --flowers --fruit --wind --save-word --species --scenery --trees --tiles --columns --rows --lines --band --weight --filled --tint --bias --grain --steer --noise-scale --weave --levels --split --variety --turning --size --cells --edges --pattern --density --symmetry --patch --steps --warm-up --steps-per-frame --trail --gap --roundness --shrink --outline --save-pattern --feed --kill --diffusion-a --diffusion-b --map --feed-to --kill-to --start --spots --jitter --substeps --shade-from --shade-to --relief --walkers --spread --alike --step-size --turn-chance --turn-angle --curl --division-chance --division-angle --exact-division --clearance --clearance-noise --deposit --threshold --threshold-noise --death-chance --lifespan --legacy --mutation --coverage --population --trunk --glow --plates --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "growth wind seasons steps draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --axiom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rule)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --iterations)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grammar)
                    local oldifs
                    if [ -n "${IFS+x}" ]; then
                        oldifs="$IFS"
                    fi
                    IFS=$'\n'
                    COMPREPLY=($(compgen -f "${cur}"))
                    if [ -n "${oldifs+x}" ]; then
                        IFS="$oldifs"
                    fi
                    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
                        compopt -o filenames
                    fi
                    return 0
                    ;;
                --entry)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --draw)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --mirror)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --heading)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --random-rules)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --view)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tilt)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --taper)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tropism)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --season)
                    COMPREPLY=($(compgen -W "spring summer autumn winter" -- "${cur}"))
                    return 0
                    ;;
                --leaves)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --flowers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fruit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wind)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-word)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --species)
                    COMPREPLY=($(compgen -W "oak pine willow birch cherry poplar bush fern simple-oak simple-pine simple-willow simple-bush" -- "${cur}"))
                    return 0
                    ;;
                --scenery)
                    COMPREPLY=($(compgen -W "landscape ground none" -- "${cur}"))
                    return 0
                    ;;
                --trees)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tiles)
                    COMPREPLY=($(compgen -W "arcs diagonal triangles hex multiscale" -- "${cur}"))
                    return 0
                    ;;
                --columns)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rows)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --lines)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --band)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --weight)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --filled)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tint)
                    COMPREPLY=($(compgen -W "path band even" -- "${cur}"))
                    return 0
                    ;;
                --bias)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grain)
                    COMPREPLY=($(compgen -W "streaks islands" -- "${cur}"))
                    return 0
                    ;;
                --steer)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --noise-scale)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --weave)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --levels)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --split)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --variety)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turning)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --cells)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --edges)
                    COMPREPLY=($(compgen -W "wrap dead" -- "${cur}"))
                    return 0
                    ;;
                --pattern)
                    local oldifs
                    if [ -n "${IFS+x}" ]; then
                        oldifs="$IFS"
                    fi
                    IFS=$'\n'
                    COMPREPLY=($(compgen -f "${cur}"))
                    if [ -n "${oldifs+x}" ]; then
                        IFS="$oldifs"
                    fi
                    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
                        compopt -o filenames
                    fi
                    return 0
                    ;;
                --density)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --symmetry)
                    COMPREPLY=($(compgen -W "none mirror quarters kaleidoscope" -- "${cur}"))
                    return 0
                    ;;
                --patch)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --warm-up)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps-per-frame)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --trail)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --gap)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --roundness)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shrink)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --outline)
                    COMPREPLY=($(compgen -W "cells clusters" -- "${cur}"))
                    return 0
                    ;;
                --save-pattern)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --feed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --kill)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --diffusion-a)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --diffusion-b)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --map)
                    COMPREPLY=($(compgen -W "none atlas vertical radial noise" -- "${cur}"))
                    return 0
                    ;;
                --feed-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --kill-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --start)
                    COMPREPLY=($(compgen -W "square spots noise rings" -- "${cur}"))
                    return 0
                    ;;
                --spots)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --jitter)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --substeps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shade-from)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --shade-to)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --relief)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --walkers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --spread)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --alike)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --step-size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turn-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turn-angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --curl)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --division-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --division-angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --exact-division)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --clearance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --clearance-noise)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --deposit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threshold)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threshold-noise)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --death-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --lifespan)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --legacy)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --mutation)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --coverage)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --population)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --trunk)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --glow)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --plates)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__schema)
            opts="-h --help recipe style machine"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__stats)
            opts="-h --json --layers --machine --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --layers)
                    COMPREPLY=($(compgen -W "auto groups colors single" -- "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__studio)
            opts="-h --port --no-open --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --port)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__tree)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --species --grammar --season --leaves --flowers --fruit --wind --tropism --iterations --scenery --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "oak pine willow birch cherry poplar bush fern autumn winter orchard specimen simple-oak simple-pine simple-willow simple-bush" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --species)
                    COMPREPLY=($(compgen -W "oak pine willow birch cherry poplar bush fern simple-oak simple-pine simple-willow simple-bush" -- "${cur}"))
                    return 0
                    ;;
                --grammar)
                    local oldifs
                    if [ -n "${IFS+x}" ]; then
                        oldifs="$IFS"
                    fi
                    IFS=$'\n'
                    COMPREPLY=($(compgen -f "${cur}"))
                    if [ -n "${oldifs+x}" ]; then
                        IFS="$oldifs"
                    fi
                    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
                        compopt -o filenames
                    fi
                    return 0
                    ;;
                --season)
                    COMPREPLY=($(compgen -W "spring summer autumn winter" -- "${cur}"))
                    return 0
                    ;;
                --leaves)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --flowers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fruit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --wind)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tropism)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --iterations)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --scenery)
                    COMPREPLY=($(compgen -W "landscape ground none" -- "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "wind growth seasons draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__truchet)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --tiles --columns --rows --lines --band --weight --filled --tint --bias --grain --steer --noise-scale --weave --levels --split --variety --turning --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "ribbons fans islands maze chevrons quilt honeycomb tangle carlson engraving" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --tiles)
                    COMPREPLY=($(compgen -W "arcs diagonal triangles hex multiscale" -- "${cur}"))
                    return 0
                    ;;
                --columns)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rows)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --lines)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --band)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --weight)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --filled)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --tint)
                    COMPREPLY=($(compgen -W "path band even" -- "${cur}"))
                    return 0
                    ;;
                --bias)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grain)
                    COMPREPLY=($(compgen -W "streaks islands" -- "${cur}"))
                    return 0
                    ;;
                --steer)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --noise-scale)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --weave)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --levels)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --split)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --variety)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turning)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "steps draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        inkgrove__subcmd__walkers)
            opts="-o -q -h --output --format --report --threads --quiet --save-recipe --preset --seed --style --walkers --start --spread --heading --alike --size --cells --outline --step-size --turn-chance --turn-angle --curl --division-chance --division-angle --exact-division --clearance --clearance-noise --deposit --threshold --threshold-noise --noise-scale --death-chance --lifespan --legacy --mutation --coverage --steps --population --warm-up --steps-per-frame --weight --trunk --glow --plates --paper --landscape --margin --look --show-travel --width --dpi --animate --frames --fps --vary --grid --captions --marks --fills --hide --effort --tolerance --keep-overlaps --keep-direction --retrace --machine --arcs --split-layers --save-outline --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --format)
                    COMPREPLY=($(compgen -W "svg gcode hpgl json png gif apng" -- "${cur}"))
                    return 0
                    ;;
                --report)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threads)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --save-recipe)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --preset)
                    COMPREPLY=($(compgen -W "mud-cracks glass crystal mould veins city dahlia lightning simple" -- "${cur}"))
                    return 0
                    ;;
                --seed)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --style)
                    COMPREPLY=($(compgen -W "ink natural luminous blueprint print poster reef clay stained" -- "${cur}"))
                    return 0
                    ;;
                --walkers)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --start)
                    COMPREPLY=($(compgen -W "circle center random line" -- "${cur}"))
                    return 0
                    ;;
                --spread)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --heading)
                    COMPREPLY=($(compgen -W "random outward inward opposed" -- "${cur}"))
                    return 0
                    ;;
                --alike)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --cells)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --outline)
                    COMPREPLY=($(compgen -W "none frame disc" -- "${cur}"))
                    return 0
                    ;;
                --step-size)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turn-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --turn-angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --curl)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --division-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --division-angle)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --exact-division)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --clearance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --clearance-noise)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --deposit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threshold)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --threshold-noise)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --noise-scale)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --death-chance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --lifespan)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --legacy)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --mutation)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --coverage)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --population)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --warm-up)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --steps-per-frame)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --weight)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --trunk)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --glow)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --plates)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --paper)
                    COMPREPLY=($(compgen -W "a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square" -- "${cur}"))
                    return 0
                    ;;
                --landscape)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --margin)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --look)
                    COMPREPLY=($(compgen -W "plot picture" -- "${cur}"))
                    return 0
                    ;;
                --show-travel)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --width)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dpi)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --animate)
                    COMPREPLY=($(compgen -W "steps draw" -- "${cur}"))
                    return 0
                    ;;
                --frames)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vary)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --grid)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --captions)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --marks)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --fills)
                    COMPREPLY=($(compgen -W "outline hatch crosshatch contour ignore" -- "${cur}"))
                    return 0
                    ;;
                --hide)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --effort)
                    COMPREPLY=($(compgen -W "none quick normal thorough" -- "${cur}"))
                    return 0
                    ;;
                --tolerance)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-overlaps)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --keep-direction)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --retrace)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --machine)
                    COMPREPLY=($(compgen -W "generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3" -- "${cur}"))
                    return 0
                    ;;
                --save-outline)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
    esac
}

if [[ "${BASH_VERSINFO[0]}" -eq 4 && "${BASH_VERSINFO[1]}" -ge 4 || "${BASH_VERSINFO[0]}" -gt 4 ]]; then
    complete -F _inkgrove -o nosort -o bashdefault -o default inkgrove
else
    complete -F _inkgrove -o bashdefault -o default inkgrove
fi
