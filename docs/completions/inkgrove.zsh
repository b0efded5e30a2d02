#compdef inkgrove

autoload -U is-at-least

_inkgrove() {
    typeset -A opt_args
    typeset -a _arguments_options
    local ret=1

    if is-at-least 5.2; then
        _arguments_options=(-s -S -C)
    else
        _arguments_options=(-s -C)
    fi

    local context curcontext="$curcontext" state line
    _arguments "${_arguments_options[@]}" : \
'-h[Print help]' \
'--help[Print help]' \
'-V[Print version]' \
'--version[Print version]' \
":: :_inkgrove_commands" \
"*::: :->inkgrove" \
&& ret=0
    case $state in
    (inkgrove)
        words=($line[1] "${words[@]}")
        (( CURRENT += 1 ))
        curcontext="${curcontext%:*:*}:inkgrove-command-$line[1]:"
        case $line[1] in
            (lsystem)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--save-word=[Write the derived word as text]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(koch koch-square koch-island islands cesaro hilbert moore peano gosper sierpinski arrowhead sierpinski-curve levy dragon terdragon penrose plant-a plant-b plant-c plant-d plant-e plant-f stochastic signal row-of-trees honda bush-3d hilbert-3d leaf blossom)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: natural\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--axiom=[The word to start from \[default\: the grammar'\''s, or the first rule'\''s symbol\]]:TEXT:_default' \
'*--rule=[A rule, such as '\''F -> F\[+F\]F'\''. It replaces the grammar'\''s rules for its symbol]:TEXT:_default' \
'*--angle=[The angle of a turn, in degrees \[default\: the grammar'\''s, or 25 with brackets and 90 without\]]:NUMBER:_default' \
'*--iterations=[How many times the rules are applied; 0 is the axiom \[default\: the grammar'\''s, or enough for a good picture\]]:N:_default' \
'*--grammar=[A grammar file, or a Fractint .l file]:FILE:_files' \
'*--entry=[The entry to draw from a Fractint file; leave it out to list them]:TEXT:_default' \
'*--draw=[Symbols that draw a step, beside F and G]:TEXT:_default' \
'*--mirror=[Make + turn right]::BOOL:_default' \
'*--heading=[The way that the turtle starts, in degrees anticlockwise from the right \[default\: 90, or 0 for Fractint\]]:NUMBER:_default' \
'*--random-rules=[Invent the grammar of a plant from the seed, and print it]::BOOL:_default' \
'*--view=[Turn a 3D figure about its upright, in degrees]:NUMBER:_default' \
'*--tilt=[Look down on a 3D figure from this many degrees above the level]:NUMBER:_default' \
'*--taper=[Narrow a picture'\''s lines from the root to the tips \[default\: for whatever branches like a plant\]]::BOOL:_default' \
'*--tropism=[How far thin branches droop at each step\: 0.03 is a hardwood, and 0.1 weeps]:NUMBER:_default' \
'*--season=[Dress it in bark and leaves for spring, summer, autumn, winter, or a time of year from 0 to 1]:NUMBER:(spring summer autumn winter)' \
'*--leaves=[Dress it with this share of leaves, from 0 to 1]:NUMBER:_default' \
'*--flowers=[Dress it with this share of flowers; 0.15 is light bloom]:NUMBER:_default' \
'*--fruit=[Dress it with this share of fruit, from 0 to 1]:NUMBER:_default' \
'*--wind=[The strength of the wind, from 0 to 1 \[default\: 0, or 0.35 when it is animated\]]:NUMBER:_default' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: growth\]]:KIND:(growth wind seasons draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(tree)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(oak pine willow birch cherry poplar bush fern autumn winter orchard specimen simple-oak simple-pine simple-willow simple-bush)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: natural\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--species=[The kind of tree \[default\: oak\]]:TEXT:(oak pine willow birch cherry poplar bush fern simple-oak simple-pine simple-willow simple-bush)' \
'*--grammar=[A species of your own, as a grammar file]:FILE:_files' \
'*--season=[spring, summer, autumn, winter, or a time of year from 0 to 1 \[default\: the species'\'' best\]]:NUMBER:(spring summer autumn winter)' \
'*--leaves=[The share of its leaves that it has, from 0 to 1 \[default\: the season'\''s\]]:NUMBER:_default' \
'*--flowers=[The share of flowers, from 0 to 1; 0.15 is light bloom \[default\: the season'\''s\]]:NUMBER:_default' \
'*--fruit=[The share of fruit, from 0 to 1 \[default\: the species'\'' and the season'\''s\]]:NUMBER:_default' \
'*--wind=[The strength of the wind, from 0 to 1 \[default\: 0, or 0.35 when it is animated\]]:NUMBER:_default' \
'*--tropism=[How far thin branches droop at each step\: 0.03 is a hardwood, and 0.1 weeps \[default\: the species'\''\]]:NUMBER:_default' \
'*--iterations=[How many generations it grows for \[default\: until it is full grown\]]:N:_default' \
'*--scenery=[What is drawn round it \[default\: landscape\]]:KIND:(landscape ground none)' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: wind\]]:KIND:(wind growth seasons draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(forest)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(valley pinewood birches blossom greenwood)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: natural\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--trees=[How many trees \[default\: 12\]]:N:_default' \
'*--species=[A species in the mix; name one twice for more of it]:TEXT:_default' \
'*--season=[spring, summer, autumn, winter, or a time of year from 0 to 1 \[default\: 0.47\]]:NUMBER:(spring summer autumn winter)' \
'*--leaves=[The share of their leaves that the trees have, from 0 to 1 \[default\: the season'\''s\]]:NUMBER:_default' \
'*--flowers=[The share of flowers, from 0 to 1; 0.15 is light bloom \[default\: the season'\''s\]]:NUMBER:_default' \
'*--fruit=[The share of fruit, from 0 to 1 \[default\: the species'\'' and the season'\''s\]]:NUMBER:_default' \
'*--wind=[The strength of the wind, from 0 to 1 \[default\: 0, or 0.35 when it is animated\]]:NUMBER:_default' \
'*--tropism=[How far thin branches droop at each step\: 0.03 is a hardwood, and 0.1 weeps \[default\: each species'\''\]]:NUMBER:_default' \
'*--scenery=[What is drawn round the trees \[default\: landscape\]]:KIND:(landscape ground none)' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: wind\]]:KIND:(wind growth seasons draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(truchet)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(ribbons fans islands maze chevrons quilt honeycomb tangle carlson engraving)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: poster\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--tiles=[The set of tiles \[default\: arcs\]]:KIND:(arcs diagonal triangles hex multiscale)' \
'*--columns=[Tiles across. Left out, it follows the rows and the shape of the page]:N:_default' \
'*--rows=[Tiles down. Left out, it follows the columns and the shape of the page]:N:_default' \
'*--lines=[Parallel lines in each band \[default\: 1\]]:N:_default' \
'*--band=[The width of a curved band, as a share of the room that it has. Wide bands pass over one another \[default\: 0.4\]]:NUMBER:_default' \
'*--weight=[The width of the lines in a picture, as a share of their spacing. 0 leaves them out \[default\: 0.62\]]:NUMBER:_default' \
'*--filled=[Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and multiscale tiles in plots]::BOOL:_default' \
'*--tint=[What sets a line'\''s tone, and so its colour and pen\: the length of its path, or its place in the band \[default\: path\]]:KIND:(path band even)' \
'*--bias=[The odds that a tile takes the second of its two orientations \[default\: 0.5\]]:NUMBER:_default' \
'*--grain=[What tiles make where the odds are uneven\: diagonal streaks, or islands and lakes \[default\: streaks\]]:KIND:(streaks islands)' \
'*--steer=[How strongly a noise field steers the odds across the page \[default\: 0\]]:NUMBER:_default' \
'*--noise-scale=[The size of the noise'\''s features, as a share of the tiling'\''s shorter side \[default\: 0.6\]]:NUMBER:_default' \
'*--weave=[The share of hex tiles whose bands run straight or cross \[default\: 0\]]:NUMBER:_default' \
'*--levels=[How many sizes of multiscale tile there are \[default\: 3\]]:N:_default' \
'*--split=[The odds that a whole multiscale tile splits in four. They fall with each level \[default\: 0.6\]]:NUMBER:_default' \
'*--variety=[The share of multiscale tiles with dots, bars and junctions in place of two bends \[default\: 0.45\]]:NUMBER:_default' \
'*--turning=[The share of tiles that turn in an animation \[default\: 0.2\]]:NUMBER:_default' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: steps\]]:KIND:(steps draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(life)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--save-pattern=[Write the last step as an RLE pattern]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(soup mandala nebula gun labyrinth continents brain star-wars bloom)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: luminous\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--rule=[B3/S23, 23/3, a Generations rule such as 345/2/4, or a name such as highlife. Left out, it is the pattern'\''s own rule, or else Conway'\''s]:TEXT:_default' \
'*--size=[Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern]:COLUMNSxROWS:_default' \
'*--cells=[About how many cells a soup'\''s grid has when it fills the page]:N:_default' \
'*--edges=[Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the rule says otherwise]:KIND:(wrap dead)' \
'*--pattern=[A pattern to start from in place of a soup\: RLE, plaintext, Life 1.05 or 1.06, or MCell]:FILE:_files' \
'*--density=[The share of a soup'\''s cells that start alive \[default\: 0.3\]]:NUMBER:_default' \
'*--symmetry=[The soup'\''s symmetry, which every later step keeps \[default\: quarters\]]:KIND:(none mirror quarters kaleidoscope)' \
'*--patch=[Sow only a disc in the middle, this share of the grid'\''s shorter side across]:NUMBER:_default' \
'*--steps=[Steps to run. Left out, a still is step 32, and an animation takes one step to a frame]:N:_default' \
'*--warm-up=[Steps before the first frame of an animation \[default\: 0\]]:N:_default' \
'*--steps-per-frame=[Steps from one frame to the next. Left out, the frames are spread over --steps]:N:_default' \
'*--trail=[How many steps a dead cell takes to fade. 0 shows only the living \[default\: 32\]]:N:_default' \
'*--gap=[The gap between cells, as a share of their spacing \[default\: 0.14\]]:NUMBER:_default' \
'*--roundness=[From square cells at 0 to discs at 1 \[default\: 0.7\]]:NUMBER:_default' \
'*--shrink=[How much a dead cell shrinks as it fades \[default\: 0.6\]]:NUMBER:_default' \
'*--outline=[Whether a pen outlines each live cell, or each cluster of them \[default\: cells\]]:KIND:(cells clusters)' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: steps\]]:KIND:(steps draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(reaction)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(coral mitosis maze solitons holes worms fingerprints waves atlas medallion dissolve leopard)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: reef\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--feed=[The rate at which A is replenished \[default\: 0.055\]]:NUMBER:_default' \
'*--kill=[The rate at which B is removed, on top of the feed \[default\: 0.062\]]:NUMBER:_default' \
'*--diffusion-a=[How fast A spreads \[default\: 1\]]:NUMBER:_default' \
'*--diffusion-b=[How fast B spreads \[default\: 0.5\]]:NUMBER:_default' \
'*--map=[How feed and kill vary across the page. In an atlas feed rises up the page and kill across it \[default\: none\]]:KIND:(none atlas vertical radial noise)' \
'*--feed-to=[The feed at the far end of the map. Left out, it is --feed]:NUMBER:_default' \
'*--kill-to=[The kill at the far end of the map. Left out, it is a little more than --kill]:NUMBER:_default' \
'*--size=[Columns and rows of cells. Left out, the grid fills the page]:COLUMNSxROWS:_default' \
'*--cells=[About how many cells the grid has when it fills the page. More make a finer pattern \[default\: 120000\]]:N:_default' \
'*--edges=[Whether the grid wraps round like a torus, has walls that nothing crosses, or has a rim where B dies \[default\: wrap\]]:KIND:(wrap wall dead)' \
'*--start=[Where B starts \[default\: spots\]]:KIND:(square spots noise rings)' \
'*--spots=[How many spots there are to start from. The first is in the middle \[default\: 1\]]:N:_default' \
'*--jitter=[The most A that chance turns into B in each cell at the start \[default\: 0.01\]]:NUMBER:_default' \
'*--steps=[Steps to run \[default\: 17000\]]:N:_default' \
'*--substeps=[Parts that each step is cut into. Left out, it is the fewest that are stable]:N:_default' \
'*--warm-up=[Steps before the first frame of an animation \[default\: 0\]]:N:_default' \
'*--steps-per-frame=[Steps from one frame to the next. Left out, the frames are spread over --steps]:N:_default' \
'*--shade-from=[The value of A − B that a picture shades as bare paper \[default\: 0.8\]]:NUMBER:_default' \
'*--shade-to=[The value of A − B that a picture shades as full ink \[default\: -0.1\]]:NUMBER:_default' \
'*--relief=[How strongly a picture is lit from one side, as if the pattern stood up from the page \[default\: 0.9\]]:NUMBER:_default' \
'*--levels=[How many levels of contour a plot has, spread from the troughs of the pattern to its crests \[default\: 4\]]:N:_default' \
'*--filled=[Fill the band above each contour of a plot, as the style says]::BOOL:_default' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: steps\]]:KIND:(steps draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(walkers)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:(mud-cracks glass crystal mould veins city dahlia lightning simple)' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file \[default\: poster\]]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--walkers=[How many walkers there are at first \[default\: 10\]]:N:_default' \
'*--start=[Where the first walkers stand. A line lies along the bottom \[default\: center\]]:KIND:(circle center random line)' \
'*--spread=[How widely the first walkers are spread, as a share of the field \[default\: 0.5\]]:NUMBER:_default' \
'*--heading=[Which way the first walkers face. Outward from a line is up, and opposed walkers stand back to back in pairs \[default\: outward\]]:KIND:(random outward inward opposed)' \
'*--alike=[Give the first walkers the same luck, so that they grow alike, as the arms of a snowflake do]::BOOL:_default' \
'*--size=[Columns and rows of cells. Left out, the field fills the page]:COLUMNSxROWS:_default' \
'*--cells=[About how many cells the field has when it fills the page. More make a finer pattern \[default\: 600000\]]:N:_default' \
'*--outline=[The field'\''s shape. A plot draws a frame or a disc, which closes the cracks that reach it \[default\: frame\]]:KIND:(none frame disc)' \
'*--step-size=[The length of a step, in cells \[default\: 1\]]:NUMBER:_default' \
'*--turn-chance=[The chance of a turn at each step \[default\: 0.3\]]:NUMBER:_default' \
'*--turn-angle=[The angle of a turn, left or right, in degrees \[default\: 3\]]:NUMBER:_default' \
'*--curl=[A steady turn away from the parent, in degrees for each cell walked \[default\: 0\]]:NUMBER:_default' \
'*--division-chance=[The chance that a walker divides at each step \[default\: 0.055\]]:NUMBER:_default' \
'*--division-angle=[The most that a child turns from its parent, in degrees \[default\: 70\]]:NUMBER:_default' \
'*--exact-division=[Turn every child by exactly the division angle, for a geometric look]::BOOL:_default' \
'*--clearance=[The free cells that a child needs ahead of it and beside it to be born, which sets the size of the gaps \[default\: 0\]]:NUMBER:_default' \
'*--clearance-noise=[How much noise varies the clearance over the page \[default\: 0\]]:NUMBER:_default' \
'*--deposit=[Each pass over a cell adds this much of what the cell lacks of 1 \[default\: 1\]]:NUMBER:_default' \
'*--threshold=[A walker dies when the aggregate ahead is this thick \[default\: 0.8\]]:NUMBER:_default' \
'*--threshold-noise=[How much noise varies the threshold over the page, as a share of it \[default\: 0\]]:NUMBER:_default' \
'*--noise-scale=[The size of the noise'\''s features, as a share of the field'\''s shorter side \[default\: 0.5\]]:NUMBER:_default' \
'*--death-chance=[The chance of a natural death at each step, as a share of the division chance. It must be under 1 \[default\: 0\]]:NUMBER:_default' \
'*--lifespan=[The steps that the first walkers live for. Left out, no walker dies of age]:N:_default' \
'*--legacy=[With a lifespan, the most that a child gets of the time that its parent has left \[default\: 0.6\]]:NUMBER:_default' \
'*--mutation=[How far a child'\''s chances and angles may stray from its parent'\''s, as a share of them \[default\: 0\]]:NUMBER:_default' \
'*--coverage=[Stop when this share of the field has been walked on]:NUMBER:_default' \
'*--steps=[Stop after this many steps. Left out, the run goes on until every walker is dead]:N:_default' \
'*--population=[While this many walkers are alive, none divides \[default\: 20000\]]:N:_default' \
'*--warm-up=[Steps before the first frame of an animation \[default\: 0\]]:N:_default' \
'*--steps-per-frame=[Steps from one frame to the next. Left out, the frames are spread over the whole run]:N:_default' \
'*--weight=[The width of the finest trail in a picture, in cells \[default\: 0.9\]]:NUMBER:_default' \
'*--trunk=[How many times wider than that the trail is from which the most has grown \[default\: 5\]]:NUMBER:_default' \
'*--glow=[The strength of the haze round the aggregate in a picture \[default\: 0.15\]]:NUMBER:_default' \
'*--plates=[How strongly a picture tints the plates that trails enclose \[default\: 0.8\]]:NUMBER:_default' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work \[default\: steps\]]:KIND:(steps draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
&& ret=0
;;
(render)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'--save-recipe=[Write the recipe, for \`inkgrove render\`]:FILE:_files' \
'--preset=[Start from a ready-made piece; \`inkgrove list presets\` describes them]:NAME:_default' \
'*--seed=[Picks one of the variations; \`random\` picks for you \[default\: 1\]]:N:_default' \
'*--style=[Colours and pens\: a name from \`inkgrove list styles\`, or a style file]:NAME|FILE:(ink natural luminous blueprint print poster reef clay stained)' \
'*--paper=[A name from \`inkgrove list papers\`, or a size such as 200x150mm \[default\: a4\]]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the art in full colour. By default an SVG is the plot and an image the picture]:KIND:(plot picture)' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--animate=[What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; \`draw\` is the pen at work]:KIND:(growth wind seasons steps draw)' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--vary=[Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet'\''s rows and columns]:TEXT:_default' \
'*--grid=[Lay the sweep or the animation out on one page, in this many columns and rows]:COLUMNSxROWS:_default' \
'*--captions=[Write its values or its frame number under each cell]::BOOL:_default' \
'*--marks=[Put registration marks at the corners of each cell]::BOOL:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'*--axiom=[The word to start from \[default\: the grammar'\''s, or the first rule'\''s symbol\]]:TEXT:_default' \
'*--rule=[A rule, such as '\''F -> F\[+F\]F'\''. It replaces the grammar'\''s rules for its symbol]:TEXT:_default' \
'*--angle=[The angle of a turn, in degrees \[default\: the grammar'\''s, or 25 with brackets and 90 without\]]:NUMBER:_default' \
'*--iterations=[How many times the rules are applied; 0 is the axiom \[default\: the grammar'\''s, or enough for a good picture\]]:N:_default' \
'*--grammar=[A grammar file, or a Fractint .l file]:FILE:_files' \
'*--entry=[The entry to draw from a Fractint file; leave it out to list them]:TEXT:_default' \
'*--draw=[Symbols that draw a step, beside F and G]:TEXT:_default' \
'*--mirror=[Make + turn right]::BOOL:_default' \
'*--heading=[The way that the turtle starts, in degrees anticlockwise from the right \[default\: 90, or 0 for Fractint\]]:NUMBER:_default' \
'*--random-rules=[Invent the grammar of a plant from the seed, and print it]::BOOL:_default' \
'*--view=[Turn a 3D figure about its upright, in degrees]:NUMBER:_default' \
'*--tilt=[Look down on a 3D figure from this many degrees above the level]:NUMBER:_default' \
'*--taper=[Narrow a picture'\''s lines from the root to the tips \[default\: for whatever branches like a plant\]]::BOOL:_default' \
'*--tropism=[How far thin branches droop at each step\: 0.03 is a hardwood, and 0.1 weeps]:NUMBER:_default' \
'*--season=[Dress it in bark and leaves for spring, summer, autumn, winter, or a time of year from 0 to 1]:NUMBER:(spring summer autumn winter)' \
'*--leaves=[Dress it with this share of leaves, from 0 to 1]:NUMBER:_default' \
'*--flowers=[Dress it with this share of flowers; 0.15 is light bloom]:NUMBER:_default' \
'*--fruit=[Dress it with this share of fruit, from 0 to 1]:NUMBER:_default' \
'*--wind=[The strength of the wind, from 0 to 1 \[default\: 0, or 0.35 when it is animated\]]:NUMBER:_default' \
'--save-word=[Write the derived word as text]:FILE:_files' \
'*--species=[The kind of tree \[default\: oak\]]:TEXT:(oak pine willow birch cherry poplar bush fern simple-oak simple-pine simple-willow simple-bush)' \
'*--scenery=[What is drawn round it \[default\: landscape\]]:KIND:(landscape ground none)' \
'*--trees=[How many trees \[default\: 12\]]:N:_default' \
'*--tiles=[The set of tiles \[default\: arcs\]]:KIND:(arcs diagonal triangles hex multiscale)' \
'*--columns=[Tiles across. Left out, it follows the rows and the shape of the page]:N:_default' \
'*--rows=[Tiles down. Left out, it follows the columns and the shape of the page]:N:_default' \
'*--lines=[Parallel lines in each band \[default\: 1\]]:N:_default' \
'*--band=[The width of a curved band, as a share of the room that it has. Wide bands pass over one another \[default\: 0.4\]]:NUMBER:_default' \
'*--weight=[The width of the lines in a picture, as a share of their spacing. 0 leaves them out \[default\: 0.62\]]:NUMBER:_default' \
'*--filled=[Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and multiscale tiles in plots]::BOOL:_default' \
'*--tint=[What sets a line'\''s tone, and so its colour and pen\: the length of its path, or its place in the band \[default\: path\]]:KIND:(path band even)' \
'*--bias=[The odds that a tile takes the second of its two orientations \[default\: 0.5\]]:NUMBER:_default' \
'*--grain=[What tiles make where the odds are uneven\: diagonal streaks, or islands and lakes \[default\: streaks\]]:KIND:(streaks islands)' \
'*--steer=[How strongly a noise field steers the odds across the page \[default\: 0\]]:NUMBER:_default' \
'*--noise-scale=[The size of the noise'\''s features, as a share of the tiling'\''s shorter side \[default\: 0.6\]]:NUMBER:_default' \
'*--weave=[The share of hex tiles whose bands run straight or cross \[default\: 0\]]:NUMBER:_default' \
'*--levels=[How many sizes of multiscale tile there are \[default\: 3\]]:N:_default' \
'*--split=[The odds that a whole multiscale tile splits in four. They fall with each level \[default\: 0.6\]]:NUMBER:_default' \
'*--variety=[The share of multiscale tiles with dots, bars and junctions in place of two bends \[default\: 0.45\]]:NUMBER:_default' \
'*--turning=[The share of tiles that turn in an animation \[default\: 0.2\]]:NUMBER:_default' \
'*--size=[Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern]:COLUMNSxROWS:_default' \
'*--cells=[About how many cells a soup'\''s grid has when it fills the page]:N:_default' \
'*--edges=[Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the rule says otherwise]:KIND:(wrap dead)' \
'*--pattern=[A pattern to start from in place of a soup\: RLE, plaintext, Life 1.05 or 1.06, or MCell]:FILE:_files' \
'*--density=[The share of a soup'\''s cells that start alive \[default\: 0.3\]]:NUMBER:_default' \
'*--symmetry=[The soup'\''s symmetry, which every later step keeps \[default\: quarters\]]:KIND:(none mirror quarters kaleidoscope)' \
'*--patch=[Sow only a disc in the middle, this share of the grid'\''s shorter side across]:NUMBER:_default' \
'*--steps=[Steps to run. Left out, a still is step 32, and an animation takes one step to a frame]:N:_default' \
'*--warm-up=[Steps before the first frame of an animation \[default\: 0\]]:N:_default' \
'*--steps-per-frame=[Steps from one frame to the next. Left out, the frames are spread over --steps]:N:_default' \
'*--trail=[How many steps a dead cell takes to fade. 0 shows only the living \[default\: 32\]]:N:_default' \
'*--gap=[The gap between cells, as a share of their spacing \[default\: 0.14\]]:NUMBER:_default' \
'*--roundness=[From square cells at 0 to discs at 1 \[default\: 0.7\]]:NUMBER:_default' \
'*--shrink=[How much a dead cell shrinks as it fades \[default\: 0.6\]]:NUMBER:_default' \
'*--outline=[Whether a pen outlines each live cell, or each cluster of them \[default\: cells\]]:KIND:(cells clusters)' \
'--save-pattern=[Write the last step as an RLE pattern]:FILE:_files' \
'*--feed=[The rate at which A is replenished \[default\: 0.055\]]:NUMBER:_default' \
'*--kill=[The rate at which B is removed, on top of the feed \[default\: 0.062\]]:NUMBER:_default' \
'*--diffusion-a=[How fast A spreads \[default\: 1\]]:NUMBER:_default' \
'*--diffusion-b=[How fast B spreads \[default\: 0.5\]]:NUMBER:_default' \
'*--map=[How feed and kill vary across the page. In an atlas feed rises up the page and kill across it \[default\: none\]]:KIND:(none atlas vertical radial noise)' \
'*--feed-to=[The feed at the far end of the map. Left out, it is --feed]:NUMBER:_default' \
'*--kill-to=[The kill at the far end of the map. Left out, it is a little more than --kill]:NUMBER:_default' \
'*--start=[Where B starts \[default\: spots\]]:KIND:(square spots noise rings)' \
'*--spots=[How many spots there are to start from. The first is in the middle \[default\: 1\]]:N:_default' \
'*--jitter=[The most A that chance turns into B in each cell at the start \[default\: 0.01\]]:NUMBER:_default' \
'*--substeps=[Parts that each step is cut into. Left out, it is the fewest that are stable]:N:_default' \
'*--shade-from=[The value of A − B that a picture shades as bare paper \[default\: 0.8\]]:NUMBER:_default' \
'*--shade-to=[The value of A − B that a picture shades as full ink \[default\: -0.1\]]:NUMBER:_default' \
'*--relief=[How strongly a picture is lit from one side, as if the pattern stood up from the page \[default\: 0.9\]]:NUMBER:_default' \
'*--walkers=[How many walkers there are at first \[default\: 10\]]:N:_default' \
'*--spread=[How widely the first walkers are spread, as a share of the field \[default\: 0.5\]]:NUMBER:_default' \
'*--alike=[Give the first walkers the same luck, so that they grow alike, as the arms of a snowflake do]::BOOL:_default' \
'*--step-size=[The length of a step, in cells \[default\: 1\]]:NUMBER:_default' \
'*--turn-chance=[The chance of a turn at each step \[default\: 0.3\]]:NUMBER:_default' \
'*--turn-angle=[The angle of a turn, left or right, in degrees \[default\: 3\]]:NUMBER:_default' \
'*--curl=[A steady turn away from the parent, in degrees for each cell walked \[default\: 0\]]:NUMBER:_default' \
'*--division-chance=[The chance that a walker divides at each step \[default\: 0.055\]]:NUMBER:_default' \
'*--division-angle=[The most that a child turns from its parent, in degrees \[default\: 70\]]:NUMBER:_default' \
'*--exact-division=[Turn every child by exactly the division angle, for a geometric look]::BOOL:_default' \
'*--clearance=[The free cells that a child needs ahead of it and beside it to be born, which sets the size of the gaps \[default\: 0\]]:NUMBER:_default' \
'*--clearance-noise=[How much noise varies the clearance over the page \[default\: 0\]]:NUMBER:_default' \
'*--deposit=[Each pass over a cell adds this much of what the cell lacks of 1 \[default\: 1\]]:NUMBER:_default' \
'*--threshold=[A walker dies when the aggregate ahead is this thick \[default\: 0.8\]]:NUMBER:_default' \
'*--threshold-noise=[How much noise varies the threshold over the page, as a share of it \[default\: 0\]]:NUMBER:_default' \
'*--death-chance=[The chance of a natural death at each step, as a share of the division chance. It must be under 1 \[default\: 0\]]:NUMBER:_default' \
'*--lifespan=[The steps that the first walkers live for. Left out, no walker dies of age]:N:_default' \
'*--legacy=[With a lifespan, the most that a child gets of the time that its parent has left \[default\: 0.6\]]:NUMBER:_default' \
'*--mutation=[How far a child'\''s chances and angles may stray from its parent'\''s, as a share of them \[default\: 0\]]:NUMBER:_default' \
'*--coverage=[Stop when this share of the field has been walked on]:NUMBER:_default' \
'*--population=[While this many walkers are alive, none divides \[default\: 20000\]]:N:_default' \
'*--trunk=[How many times wider than that the trail is from which the most has grown \[default\: 5\]]:NUMBER:_default' \
'*--glow=[The strength of the haze round the aggregate in a picture \[default\: 0.15\]]:NUMBER:_default' \
'*--plates=[How strongly a picture tints the plates that trails enclose \[default\: 0.8\]]:NUMBER:_default' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
':input -- The recipe or the image; - is standard input. Any flag overrides it, those of its generator included:_files' \
&& ret=0
;;
(optimize)
_arguments "${_arguments_options[@]}" : \
'*-o+[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'*--output=[A file to write; repeat it for more. The extension picks the format\: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output]:FILE:_files' \
'--format=[The format of - and of files with no known extension]:KIND:(svg gcode hpgl json png gif apng)' \
'--report=[Write the recipe, warnings, timings and plot figures as JSON]:FILE:_files' \
'--threads=[How many threads to use; the output is the same \[default\: all cores\]]:N:_default' \
'*--layers=[What becomes a layer, and so a pen\: \`auto\` takes Inkscape layers if there are any, and else colours \[default\: auto\]]:KIND:(auto groups colors single)' \
'*--pen-width=[The width of the pens, which spaces the hatching. By default it is the file'\''s stroke width if that is 0.1 to 1 mm, and else 0.3 mm]:LENGTH:_default' \
'*--fills=[How a pen draws filled shapes. By default generators follow the style, and imports are outlined]:KIND:(outline hatch crosshatch contour ignore)' \
'*--hide=[Let opaque fills hide the lines under them]::BOOL:_default' \
'*--effort=[How hard to search for a quick plot; \`none\` leaves strokes as they came \[default\: normal\]]:KIND:(none quick normal thorough)' \
'*--tolerance=[How far ink may move. Ends this close are joined \[default\: 0.05mm\]]:LENGTH:_default' \
'*--keep-overlaps=[Keep lines that are drawn twice, for deliberate second passes]::BOOL:_default' \
'*--keep-direction=[Never reverse a stroke, for brush pens]::BOOL:_default' \
'*--retrace=[Draw back over up to this much ink where that beats a lift \[default\: 0mm\]]:LENGTH:_default' \
'*--show-travel=[Show the plot with its pen-up moves, in images]::BOOL:_default' \
'*--width=[The width of images in pixels. By default the long side has 2000, or 800 in an animation]:N:_default' \
'*--dpi=[The resolution of images, in place of a width]:NUMBER:_default' \
'*--frames=[How many frames. By default, as many as suit the animation]:N:_default' \
'*--fps=[Frames a second \[default\: 25\]]:NUMBER:_default' \
'*--paper=[Fit the drawing to this page\: a name from \`inkgrove list papers\`, or a size such as 200x150mm]:NAME|SIZE:(a6 a5 a4 a3 a2 a1 a0 letter legal tabloid postcard square)' \
'*--look=[\`plot\` shows what the pen will draw, and \`picture\` the SVG as it came. By default an image is the picture]:KIND:(plot picture)' \
'*--landscape=[Turn the long side across]::BOOL:_default' \
'*--margin=[The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm \[default\: 15mm\]]:LENGTH:_default' \
'*--animate=[What moves, in a GIF, an APNG or numbered files]:KIND:(draw)' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--save-outline=[Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper]:FILE:_files' \
'-q[Print only warnings and errors]' \
'--quiet[Print only warnings and errors]' \
'--arcs[Write curves in G-code as G2 and G3 arcs]' \
'--split-layers[Write each pen to a file of its own, such as tree-1-brown.gcode]' \
'-h[Print help]' \
'--help[Print help]' \
':input -- The drawing; - is standard input:_files' \
&& ret=0
;;
(stats)
_arguments "${_arguments_options[@]}" : \
'*--layers=[What becomes a layer, and so a pen\: \`auto\` takes Inkscape layers if there are any, and else colours \[default\: auto\]]:KIND:(auto groups colors single)' \
'--machine=[The plotter, for its speeds, bed and commands\: one of these, or a profile file \[default\: generic\]]:NAME|FILE:(generic grbl-servo grbl-z marlin linuxcnc axidraw axidraw-a3 hp7475a hp7475a-a3)' \
'--json[Print JSON]' \
'-h[Print help]' \
'--help[Print help]' \
':input -- The drawing; - is standard input:_files' \
&& ret=0
;;
(list)
_arguments "${_arguments_options[@]}" : \
'--json[Print JSON]' \
'-h[Print help]' \
'--help[Print help]' \
'::kind -- What to list \[default\: everything\]:(presets styles machines papers)' \
'::name -- The style or machine to print, or the generator whose presets to list:_default' \
&& ret=0
;;
(studio)
_arguments "${_arguments_options[@]}" : \
'--port=[The port on this computer \[default\: 7475, or any that is free\]]:N:_default' \
'--no-open[Do not open a browser]' \
'-h[Print help]' \
'--help[Print help]' \
'::input -- A recipe, or an image that inkgrove generated, to start from:_files' \
&& ret=0
;;
(schema)
_arguments "${_arguments_options[@]}" : \
'-h[Print help]' \
'--help[Print help]' \
'::kind -- Which one \[default\: recipe\]:(recipe style machine)' \
&& ret=0
;;
(completions)
_arguments "${_arguments_options[@]}" : \
'-h[Print help]' \
'--help[Print help]' \
':shell:(bash elvish fish powershell zsh)' \
&& ret=0
;;
(help)
_arguments "${_arguments_options[@]}" : \
":: :_inkgrove__subcmd__help_commands" \
"*::: :->help" \
&& ret=0

    case $state in
    (help)
        words=($line[1] "${words[@]}")
        (( CURRENT += 1 ))
        curcontext="${curcontext%:*:*}:inkgrove-help-command-$line[1]:"
        case $line[1] in
            (lsystem)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(tree)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(forest)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(truchet)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(life)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(reaction)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(walkers)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(render)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(optimize)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(stats)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(list)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(studio)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(schema)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(completions)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
(help)
_arguments "${_arguments_options[@]}" : \
&& ret=0
;;
        esac
    ;;
esac
;;
        esac
    ;;
esac
}

(( $+functions[_inkgrove_commands] )) ||
_inkgrove_commands() {
    local commands; commands=(
'lsystem:Fractal curves and plants from rewriting rules' \
'tree:A tree in any season, still or moving' \
'forest:A wood of mixed trees in a landscape' \
'truchet:Lay Truchet tiles\: arcs, mazes, triangles, woven hexagons and tiles of many sizes' \
'life:Run the Game of Life or one of its kin, from a soup or a pattern file' \
'reaction:Grow coral, spots and mazes by Gray-Scott reaction-diffusion' \
'walkers:Grow cracks, veins, crystals and mould from walkers that divide and leave trails' \
'render:Draw a recipe again, or an SVG, PNG or GIF that inkgrove generated' \
'optimize:Make anyone'\''s SVG quicker to plot, at the same size and position' \
'stats:Measure an SVG'\''s strokes, distances and plot time, in the order of the file' \
'list:List presets, styles, machines and papers, or print a style or a machine to edit' \
'studio:Explore in the browser, with sliders and a live preview' \
'schema:Print the JSON Schema of recipes, styles or machine profiles' \
'completions:Print a script that completes commands in your shell' \
'help:Print this message or the help of the given subcommand(s)' \
    )
    _describe -t commands 'inkgrove commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__completions_commands] )) ||
_inkgrove__subcmd__completions_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove completions commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__forest_commands] )) ||
_inkgrove__subcmd__forest_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove forest commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help_commands] )) ||
_inkgrove__subcmd__help_commands() {
    local commands; commands=(
'lsystem:Fractal curves and plants from rewriting rules' \
'tree:A tree in any season, still or moving' \
'forest:A wood of mixed trees in a landscape' \
'truchet:Lay Truchet tiles\: arcs, mazes, triangles, woven hexagons and tiles of many sizes' \
'life:Run the Game of Life or one of its kin, from a soup or a pattern file' \
'reaction:Grow coral, spots and mazes by Gray-Scott reaction-diffusion' \
'walkers:Grow cracks, veins, crystals and mould from walkers that divide and leave trails' \
'render:Draw a recipe again, or an SVG, PNG or GIF that inkgrove generated' \
'optimize:Make anyone'\''s SVG quicker to plot, at the same size and position' \
'stats:Measure an SVG'\''s strokes, distances and plot time, in the order of the file' \
'list:List presets, styles, machines and papers, or print a style or a machine to edit' \
'studio:Explore in the browser, with sliders and a live preview' \
'schema:Print the JSON Schema of recipes, styles or machine profiles' \
'completions:Print a script that completes commands in your shell' \
'help:Print this message or the help of the given subcommand(s)' \
    )
    _describe -t commands 'inkgrove help commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__completions_commands] )) ||
_inkgrove__subcmd__help__subcmd__completions_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help completions commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__forest_commands] )) ||
_inkgrove__subcmd__help__subcmd__forest_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help forest commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__help_commands] )) ||
_inkgrove__subcmd__help__subcmd__help_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help help commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__life_commands] )) ||
_inkgrove__subcmd__help__subcmd__life_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help life commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__list_commands] )) ||
_inkgrove__subcmd__help__subcmd__list_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help list commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__lsystem_commands] )) ||
_inkgrove__subcmd__help__subcmd__lsystem_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help lsystem commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__optimize_commands] )) ||
_inkgrove__subcmd__help__subcmd__optimize_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help optimize commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__reaction_commands] )) ||
_inkgrove__subcmd__help__subcmd__reaction_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help reaction commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__render_commands] )) ||
_inkgrove__subcmd__help__subcmd__render_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help render commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__schema_commands] )) ||
_inkgrove__subcmd__help__subcmd__schema_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help schema commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__stats_commands] )) ||
_inkgrove__subcmd__help__subcmd__stats_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help stats commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__studio_commands] )) ||
_inkgrove__subcmd__help__subcmd__studio_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help studio commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__tree_commands] )) ||
_inkgrove__subcmd__help__subcmd__tree_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help tree commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__truchet_commands] )) ||
_inkgrove__subcmd__help__subcmd__truchet_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help truchet commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__help__subcmd__walkers_commands] )) ||
_inkgrove__subcmd__help__subcmd__walkers_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove help walkers commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__life_commands] )) ||
_inkgrove__subcmd__life_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove life commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__list_commands] )) ||
_inkgrove__subcmd__list_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove list commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__lsystem_commands] )) ||
_inkgrove__subcmd__lsystem_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove lsystem commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__optimize_commands] )) ||
_inkgrove__subcmd__optimize_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove optimize commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__reaction_commands] )) ||
_inkgrove__subcmd__reaction_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove reaction commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__render_commands] )) ||
_inkgrove__subcmd__render_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove render commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__schema_commands] )) ||
_inkgrove__subcmd__schema_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove schema commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__stats_commands] )) ||
_inkgrove__subcmd__stats_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove stats commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__studio_commands] )) ||
_inkgrove__subcmd__studio_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove studio commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__tree_commands] )) ||
_inkgrove__subcmd__tree_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove tree commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__truchet_commands] )) ||
_inkgrove__subcmd__truchet_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove truchet commands' commands "$@"
}
(( $+functions[_inkgrove__subcmd__walkers_commands] )) ||
_inkgrove__subcmd__walkers_commands() {
    local commands; commands=()
    _describe -t commands 'inkgrove walkers commands' commands "$@"
}

if [ "$funcstack[1]" = "_inkgrove" ]; then
    _inkgrove "$@"
else
    compdef _inkgrove inkgrove
fi
