# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_inkgrove_global_optspecs
    string join \n h/help V/version
end

function __fish_inkgrove_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_inkgrove_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_inkgrove_using_subcommand
    set -l cmd (__fish_inkgrove_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c inkgrove -n "__fish_inkgrove_needs_command" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -s V -l version -d 'Print version'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "lsystem" -d 'Fractal curves and plants from rewriting rules'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "tree" -d 'A tree in any season, still or moving'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "forest" -d 'A wood of mixed trees in a landscape'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "truchet" -d 'Lay Truchet tiles: arcs, mazes, triangles, woven hexagons and tiles of many sizes'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "life" -d 'Run the Game of Life or one of its kin, from a soup or a pattern file'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "reaction" -d 'Grow coral, spots and mazes by Gray-Scott reaction-diffusion'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "walkers" -d 'Grow cracks, veins, crystals and mould from walkers that divide and leave trails'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "render" -d 'Draw a recipe again, or an SVG, PNG or GIF that inkgrove generated'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "optimize" -d 'Make anyone\'s SVG quicker to plot, at the same size and position'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "stats" -d 'Measure an SVG\'s strokes, distances and plot time, in the order of the file'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "list" -d 'List presets, styles, machines and papers, or print a style or a machine to edit'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "studio" -d 'Explore in the browser, with sliders and a live preview'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "schema" -d 'Print the JSON Schema of recipes, styles or machine profiles'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "completions" -d 'Print a script that completes commands in your shell'
complete -c inkgrove -n "__fish_inkgrove_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l save-word -d 'Write the derived word as text' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "koch\t''
koch-square\t''
koch-island\t''
islands\t''
cesaro\t''
hilbert\t''
moore\t''
peano\t''
gosper\t''
sierpinski\t''
arrowhead\t''
sierpinski-curve\t''
levy\t''
dragon\t''
terdragon\t''
penrose\t''
plant-a\t''
plant-b\t''
plant-c\t''
plant-d\t''
plant-e\t''
plant-f\t''
stochastic\t''
signal\t''
row-of-trees\t''
honda\t''
bush-3d\t''
hilbert-3d\t''
leaf\t''
blossom\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: natural]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l axiom -d 'The word to start from [default: the grammar\'s, or the first rule\'s symbol]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l rule -d 'A rule, such as \'F -> F[+F]F\'. It replaces the grammar\'s rules for its symbol' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l angle -d 'The angle of a turn, in degrees [default: the grammar\'s, or 25 with brackets and 90 without]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l iterations -d 'How many times the rules are applied; 0 is the axiom [default: the grammar\'s, or enough for a good picture]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l grammar -d 'A grammar file, or a Fractint .l file' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l entry -d 'The entry to draw from a Fractint file; leave it out to list them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l draw -d 'Symbols that draw a step, beside F and G' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l mirror -d 'Make + turn right' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l heading -d 'The way that the turtle starts, in degrees anticlockwise from the right [default: 90, or 0 for Fractint]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l random-rules -d 'Invent the grammar of a plant from the seed, and print it' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l view -d 'Turn a 3D figure about its upright, in degrees' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l tilt -d 'Look down on a 3D figure from this many degrees above the level' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l taper -d 'Narrow a picture\'s lines from the root to the tips [default: for whatever branches like a plant]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l tropism -d 'How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l season -d 'Dress it in bark and leaves for spring, summer, autumn, winter, or a time of year from 0 to 1' -r -f -a "spring\t''
summer\t''
autumn\t''
winter\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l leaves -d 'Dress it with this share of leaves, from 0 to 1' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l flowers -d 'Dress it with this share of flowers; 0.15 is light bloom' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l fruit -d 'Dress it with this share of fruit, from 0 to 1' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l wind -d 'The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: growth]' -r -f -a "growth\t''
wind\t''
seasons\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand lsystem" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "oak\t''
pine\t''
willow\t''
birch\t''
cherry\t''
poplar\t''
bush\t''
fern\t''
autumn\t''
winter\t''
orchard\t''
specimen\t''
simple-oak\t''
simple-pine\t''
simple-willow\t''
simple-bush\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: natural]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l species -d 'The kind of tree [default: oak]' -r -f -a "oak\t''
pine\t''
willow\t''
birch\t''
cherry\t''
poplar\t''
bush\t''
fern\t''
simple-oak\t''
simple-pine\t''
simple-willow\t''
simple-bush\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l grammar -d 'A species of your own, as a grammar file' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l season -d 'spring, summer, autumn, winter, or a time of year from 0 to 1 [default: the species\' best]' -r -f -a "spring\t''
summer\t''
autumn\t''
winter\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l leaves -d 'The share of its leaves that it has, from 0 to 1 [default: the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l flowers -d 'The share of flowers, from 0 to 1; 0.15 is light bloom [default: the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l fruit -d 'The share of fruit, from 0 to 1 [default: the species\' and the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l wind -d 'The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l tropism -d 'How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: the species\']' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l iterations -d 'How many generations it grows for [default: until it is full grown]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l scenery -d 'What is drawn round it [default: landscape]' -r -f -a "landscape\t''
ground\t''
none\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: wind]' -r -f -a "wind\t''
growth\t''
seasons\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand tree" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "valley\t''
pinewood\t''
birches\t''
blossom\t''
greenwood\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: natural]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l trees -d 'How many trees [default: 12]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l species -d 'A species in the mix; name one twice for more of it' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l season -d 'spring, summer, autumn, winter, or a time of year from 0 to 1 [default: 0.47]' -r -f -a "spring\t''
summer\t''
autumn\t''
winter\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l leaves -d 'The share of their leaves that the trees have, from 0 to 1 [default: the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l flowers -d 'The share of flowers, from 0 to 1; 0.15 is light bloom [default: the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l fruit -d 'The share of fruit, from 0 to 1 [default: the species\' and the season\'s]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l wind -d 'The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l tropism -d 'How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps [default: each species\']' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l scenery -d 'What is drawn round the trees [default: landscape]' -r -f -a "landscape\t''
ground\t''
none\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: wind]' -r -f -a "wind\t''
growth\t''
seasons\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand forest" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "ribbons\t''
fans\t''
islands\t''
maze\t''
chevrons\t''
quilt\t''
honeycomb\t''
tangle\t''
carlson\t''
engraving\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: poster]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l tiles -d 'The set of tiles [default: arcs]' -r -f -a "arcs\t''
diagonal\t''
triangles\t''
hex\t''
multiscale\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l columns -d 'Tiles across. Left out, it follows the rows and the shape of the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l rows -d 'Tiles down. Left out, it follows the columns and the shape of the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l lines -d 'Parallel lines in each band [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l band -d 'The width of a curved band, as a share of the room that it has. Wide bands pass over one another [default: 0.4]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l weight -d 'The width of the lines in a picture, as a share of their spacing. 0 leaves them out [default: 0.62]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l filled -d 'Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and multiscale tiles in plots' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l tint -d 'What sets a line\'s tone, and so its colour and pen: the length of its path, or its place in the band [default: path]' -r -f -a "path\t''
band\t''
even\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l bias -d 'The odds that a tile takes the second of its two orientations [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l grain -d 'What tiles make where the odds are uneven: diagonal streaks, or islands and lakes [default: streaks]' -r -f -a "streaks\t''
islands\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l steer -d 'How strongly a noise field steers the odds across the page [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l noise-scale -d 'The size of the noise\'s features, as a share of the tiling\'s shorter side [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l weave -d 'The share of hex tiles whose bands run straight or cross [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l levels -d 'How many sizes of multiscale tile there are [default: 3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l split -d 'The odds that a whole multiscale tile splits in four. They fall with each level [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l variety -d 'The share of multiscale tiles with dots, bars and junctions in place of two bends [default: 0.45]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l turning -d 'The share of tiles that turn in an animation [default: 0.2]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: steps]' -r -f -a "steps\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand truchet" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l save-pattern -d 'Write the last step as an RLE pattern' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "soup\t''
mandala\t''
nebula\t''
gun\t''
labyrinth\t''
continents\t''
brain\t''
star-wars\t''
bloom\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: luminous]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l rule -d 'B3/S23, 23/3, a Generations rule such as 345/2/4, or a name such as highlife. Left out, it is the pattern\'s own rule, or else Conway\'s' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l size -d 'Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l cells -d 'About how many cells a soup\'s grid has when it fills the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l edges -d 'Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the rule says otherwise' -r -f -a "wrap\t''
dead\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l pattern -d 'A pattern to start from in place of a soup: RLE, plaintext, Life 1.05 or 1.06, or MCell' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l density -d 'The share of a soup\'s cells that start alive [default: 0.3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l symmetry -d 'The soup\'s symmetry, which every later step keeps [default: quarters]' -r -f -a "none\t''
mirror\t''
quarters\t''
kaleidoscope\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l patch -d 'Sow only a disc in the middle, this share of the grid\'s shorter side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l steps -d 'Steps to run. Left out, a still is step 32, and an animation takes one step to a frame' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l warm-up -d 'Steps before the first frame of an animation [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l steps-per-frame -d 'Steps from one frame to the next. Left out, the frames are spread over --steps' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l trail -d 'How many steps a dead cell takes to fade. 0 shows only the living [default: 32]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l gap -d 'The gap between cells, as a share of their spacing [default: 0.14]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l roundness -d 'From square cells at 0 to discs at 1 [default: 0.7]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l shrink -d 'How much a dead cell shrinks as it fades [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l outline -d 'Whether a pen outlines each live cell, or each cluster of them [default: cells]' -r -f -a "cells\t''
clusters\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: steps]' -r -f -a "steps\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand life" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "coral\t''
mitosis\t''
maze\t''
solitons\t''
holes\t''
worms\t''
fingerprints\t''
waves\t''
atlas\t''
medallion\t''
dissolve\t''
leopard\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: reef]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l feed -d 'The rate at which A is replenished [default: 0.055]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l kill -d 'The rate at which B is removed, on top of the feed [default: 0.062]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l diffusion-a -d 'How fast A spreads [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l diffusion-b -d 'How fast B spreads [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l map -d 'How feed and kill vary across the page. In an atlas feed rises up the page and kill across it [default: none]' -r -f -a "none\t''
atlas\t''
vertical\t''
radial\t''
noise\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l feed-to -d 'The feed at the far end of the map. Left out, it is --feed' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l kill-to -d 'The kill at the far end of the map. Left out, it is a little more than --kill' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l size -d 'Columns and rows of cells. Left out, the grid fills the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l cells -d 'About how many cells the grid has when it fills the page. More make a finer pattern [default: 120000]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l edges -d 'Whether the grid wraps round like a torus, has walls that nothing crosses, or has a rim where B dies [default: wrap]' -r -f -a "wrap\t''
wall\t''
dead\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l start -d 'Where B starts [default: spots]' -r -f -a "square\t''
spots\t''
noise\t''
rings\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l spots -d 'How many spots there are to start from. The first is in the middle [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l jitter -d 'The most A that chance turns into B in each cell at the start [default: 0.01]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l steps -d 'Steps to run [default: 17000]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l substeps -d 'Parts that each step is cut into. Left out, it is the fewest that are stable' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l warm-up -d 'Steps before the first frame of an animation [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l steps-per-frame -d 'Steps from one frame to the next. Left out, the frames are spread over --steps' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l shade-from -d 'The value of A − B that a picture shades as bare paper [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l shade-to -d 'The value of A − B that a picture shades as full ink [default: -0.1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l relief -d 'How strongly a picture is lit from one side, as if the pattern stood up from the page [default: 0.9]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l levels -d 'How many levels of contour a plot has, spread from the troughs of the pattern to its crests [default: 4]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l filled -d 'Fill the band above each contour of a plot, as the style says' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: steps]' -r -f -a "steps\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand reaction" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r -f -a "mud-cracks\t''
glass\t''
crystal\t''
mould\t''
veins\t''
city\t''
dahlia\t''
lightning\t''
simple\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file [default: poster]' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l walkers -d 'How many walkers there are at first [default: 10]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l start -d 'Where the first walkers stand. A line lies along the bottom [default: center]' -r -f -a "circle\t''
center\t''
random\t''
line\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l spread -d 'How widely the first walkers are spread, as a share of the field [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l heading -d 'Which way the first walkers face. Outward from a line is up, and opposed walkers stand back to back in pairs [default: outward]' -r -f -a "random\t''
outward\t''
inward\t''
opposed\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l alike -d 'Give the first walkers the same luck, so that they grow alike, as the arms of a snowflake do' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l size -d 'Columns and rows of cells. Left out, the field fills the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l cells -d 'About how many cells the field has when it fills the page. More make a finer pattern [default: 600000]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l outline -d 'The field\'s shape. A plot draws a frame or a disc, which closes the cracks that reach it [default: frame]' -r -f -a "none\t''
frame\t''
disc\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l step-size -d 'The length of a step, in cells [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l turn-chance -d 'The chance of a turn at each step [default: 0.3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l turn-angle -d 'The angle of a turn, left or right, in degrees [default: 3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l curl -d 'A steady turn away from the parent, in degrees for each cell walked [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l division-chance -d 'The chance that a walker divides at each step [default: 0.055]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l division-angle -d 'The most that a child turns from its parent, in degrees [default: 70]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l exact-division -d 'Turn every child by exactly the division angle, for a geometric look' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l clearance -d 'The free cells that a child needs ahead of it and beside it to be born, which sets the size of the gaps [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l clearance-noise -d 'How much noise varies the clearance over the page [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l deposit -d 'Each pass over a cell adds this much of what the cell lacks of 1 [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l threshold -d 'A walker dies when the aggregate ahead is this thick [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l threshold-noise -d 'How much noise varies the threshold over the page, as a share of it [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l noise-scale -d 'The size of the noise\'s features, as a share of the field\'s shorter side [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l death-chance -d 'The chance of a natural death at each step, as a share of the division chance. It must be under 1 [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l lifespan -d 'The steps that the first walkers live for. Left out, no walker dies of age' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l legacy -d 'With a lifespan, the most that a child gets of the time that its parent has left [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l mutation -d 'How far a child\'s chances and angles may stray from its parent\'s, as a share of them [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l coverage -d 'Stop when this share of the field has been walked on' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l steps -d 'Stop after this many steps. Left out, the run goes on until every walker is dead' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l population -d 'While this many walkers are alive, none divides [default: 20000]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l warm-up -d 'Steps before the first frame of an animation [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l steps-per-frame -d 'Steps from one frame to the next. Left out, the frames are spread over the whole run' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l weight -d 'The width of the finest trail in a picture, in cells [default: 0.9]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l trunk -d 'How many times wider than that the trail is from which the most has grown [default: 5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l glow -d 'The strength of the haze round the aggregate in a picture [default: 0.15]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l plates -d 'How strongly a picture tints the plates that trails enclose [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work [default: steps]' -r -f -a "steps\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand walkers" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l save-recipe -d 'Write the recipe, for `inkgrove render`' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l preset -d 'Start from a ready-made piece; `inkgrove list presets` describes them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l seed -d 'Picks one of the variations; `random` picks for you [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l style -d 'Colours and pens: a name from `inkgrove list styles`, or a style file' -r -f -a "ink\t''
natural\t''
luminous\t''
blueprint\t''
print\t''
poster\t''
reef\t''
clay\t''
stained\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l paper -d 'A name from `inkgrove list papers`, or a size such as 200x150mm [default: a4]' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l look -d '`plot` shows what the pen will draw, and `picture` the art in full colour. By default an SVG is the plot and an image the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l animate -d 'What moves, in a GIF, an APNG, numbered files or a grid. Join several with commas; `draw` is the pen at work' -r -f -a "growth\t''
wind\t''
seasons\t''
steps\t''
draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l vary -d 'Sweep an option, as NAME=FROM..TO or NAME=A,B,C. Two sweeps give a sheet\'s rows and columns' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l grid -d 'Lay the sweep or the animation out on one page, in this many columns and rows' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l captions -d 'Write its values or its frame number under each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l marks -d 'Put registration marks at the corners of each cell' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l axiom -d 'The word to start from [default: the grammar\'s, or the first rule\'s symbol]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l rule -d 'A rule, such as \'F -> F[+F]F\'. It replaces the grammar\'s rules for its symbol' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l angle -d 'The angle of a turn, in degrees [default: the grammar\'s, or 25 with brackets and 90 without]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l iterations -d 'How many times the rules are applied; 0 is the axiom [default: the grammar\'s, or enough for a good picture]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l grammar -d 'A grammar file, or a Fractint .l file' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l entry -d 'The entry to draw from a Fractint file; leave it out to list them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l draw -d 'Symbols that draw a step, beside F and G' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l mirror -d 'Make + turn right' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l heading -d 'The way that the turtle starts, in degrees anticlockwise from the right [default: 90, or 0 for Fractint]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l random-rules -d 'Invent the grammar of a plant from the seed, and print it' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l view -d 'Turn a 3D figure about its upright, in degrees' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l tilt -d 'Look down on a 3D figure from this many degrees above the level' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l taper -d 'Narrow a picture\'s lines from the root to the tips [default: for whatever branches like a plant]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l tropism -d 'How far thin branches droop at each step: 0.03 is a hardwood, and 0.1 weeps' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l season -d 'Dress it in bark and leaves for spring, summer, autumn, winter, or a time of year from 0 to 1' -r -f -a "spring\t''
summer\t''
autumn\t''
winter\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l leaves -d 'Dress it with this share of leaves, from 0 to 1' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l flowers -d 'Dress it with this share of flowers; 0.15 is light bloom' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l fruit -d 'Dress it with this share of fruit, from 0 to 1' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l wind -d 'The strength of the wind, from 0 to 1 [default: 0, or 0.35 when it is animated]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l save-word -d 'Write the derived word as text' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l species -d 'The kind of tree [default: oak]' -r -f -a "oak\t''
pine\t''
willow\t''
birch\t''
cherry\t''
poplar\t''
bush\t''
fern\t''
simple-oak\t''
simple-pine\t''
simple-willow\t''
simple-bush\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l scenery -d 'What is drawn round it [default: landscape]' -r -f -a "landscape\t''
ground\t''
none\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l trees -d 'How many trees [default: 12]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l tiles -d 'The set of tiles [default: arcs]' -r -f -a "arcs\t''
diagonal\t''
triangles\t''
hex\t''
multiscale\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l columns -d 'Tiles across. Left out, it follows the rows and the shape of the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l rows -d 'Tiles down. Left out, it follows the columns and the shape of the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l lines -d 'Parallel lines in each band [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l band -d 'The width of a curved band, as a share of the room that it has. Wide bands pass over one another [default: 0.4]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l weight -d 'The width of the lines in a picture, as a share of their spacing. 0 leaves them out [default: 0.62]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l filled -d 'Fill alternate regions. Left out, single lines are filled in pictures, and so are triangles and multiscale tiles in plots' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l tint -d 'What sets a line\'s tone, and so its colour and pen: the length of its path, or its place in the band [default: path]' -r -f -a "path\t''
band\t''
even\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l bias -d 'The odds that a tile takes the second of its two orientations [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l grain -d 'What tiles make where the odds are uneven: diagonal streaks, or islands and lakes [default: streaks]' -r -f -a "streaks\t''
islands\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l steer -d 'How strongly a noise field steers the odds across the page [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l noise-scale -d 'The size of the noise\'s features, as a share of the tiling\'s shorter side [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l weave -d 'The share of hex tiles whose bands run straight or cross [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l levels -d 'How many sizes of multiscale tile there are [default: 3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l split -d 'The odds that a whole multiscale tile splits in four. They fall with each level [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l variety -d 'The share of multiscale tiles with dots, bars and junctions in place of two bends [default: 0.45]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l turning -d 'The share of tiles that turn in an animation [default: 0.2]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l size -d 'Columns and rows of cells. Left out, the grid fills the page and leaves room round a pattern' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l cells -d 'About how many cells a soup\'s grid has when it fills the page' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l edges -d 'Whether the grid wraps round like a torus or is walled by dead cells. Left out, it wraps unless the rule says otherwise' -r -f -a "wrap\t''
dead\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l pattern -d 'A pattern to start from in place of a soup: RLE, plaintext, Life 1.05 or 1.06, or MCell' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l density -d 'The share of a soup\'s cells that start alive [default: 0.3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l symmetry -d 'The soup\'s symmetry, which every later step keeps [default: quarters]' -r -f -a "none\t''
mirror\t''
quarters\t''
kaleidoscope\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l patch -d 'Sow only a disc in the middle, this share of the grid\'s shorter side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l steps -d 'Steps to run. Left out, a still is step 32, and an animation takes one step to a frame' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l warm-up -d 'Steps before the first frame of an animation [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l steps-per-frame -d 'Steps from one frame to the next. Left out, the frames are spread over --steps' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l trail -d 'How many steps a dead cell takes to fade. 0 shows only the living [default: 32]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l gap -d 'The gap between cells, as a share of their spacing [default: 0.14]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l roundness -d 'From square cells at 0 to discs at 1 [default: 0.7]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l shrink -d 'How much a dead cell shrinks as it fades [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l outline -d 'Whether a pen outlines each live cell, or each cluster of them [default: cells]' -r -f -a "cells\t''
clusters\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l save-pattern -d 'Write the last step as an RLE pattern' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l feed -d 'The rate at which A is replenished [default: 0.055]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l kill -d 'The rate at which B is removed, on top of the feed [default: 0.062]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l diffusion-a -d 'How fast A spreads [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l diffusion-b -d 'How fast B spreads [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l map -d 'How feed and kill vary across the page. In an atlas feed rises up the page and kill across it [default: none]' -r -f -a "none\t''
atlas\t''
vertical\t''
radial\t''
noise\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l feed-to -d 'The feed at the far end of the map. Left out, it is --feed' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l kill-to -d 'The kill at the far end of the map. Left out, it is a little more than --kill' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l start -d 'Where B starts [default: spots]' -r -f -a "square\t''
spots\t''
noise\t''
rings\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l spots -d 'How many spots there are to start from. The first is in the middle [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l jitter -d 'The most A that chance turns into B in each cell at the start [default: 0.01]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l substeps -d 'Parts that each step is cut into. Left out, it is the fewest that are stable' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l shade-from -d 'The value of A − B that a picture shades as bare paper [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l shade-to -d 'The value of A − B that a picture shades as full ink [default: -0.1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l relief -d 'How strongly a picture is lit from one side, as if the pattern stood up from the page [default: 0.9]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l walkers -d 'How many walkers there are at first [default: 10]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l spread -d 'How widely the first walkers are spread, as a share of the field [default: 0.5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l alike -d 'Give the first walkers the same luck, so that they grow alike, as the arms of a snowflake do' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l step-size -d 'The length of a step, in cells [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l turn-chance -d 'The chance of a turn at each step [default: 0.3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l turn-angle -d 'The angle of a turn, left or right, in degrees [default: 3]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l curl -d 'A steady turn away from the parent, in degrees for each cell walked [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l division-chance -d 'The chance that a walker divides at each step [default: 0.055]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l division-angle -d 'The most that a child turns from its parent, in degrees [default: 70]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l exact-division -d 'Turn every child by exactly the division angle, for a geometric look' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l clearance -d 'The free cells that a child needs ahead of it and beside it to be born, which sets the size of the gaps [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l clearance-noise -d 'How much noise varies the clearance over the page [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l deposit -d 'Each pass over a cell adds this much of what the cell lacks of 1 [default: 1]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l threshold -d 'A walker dies when the aggregate ahead is this thick [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l threshold-noise -d 'How much noise varies the threshold over the page, as a share of it [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l death-chance -d 'The chance of a natural death at each step, as a share of the division chance. It must be under 1 [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l lifespan -d 'The steps that the first walkers live for. Left out, no walker dies of age' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l legacy -d 'With a lifespan, the most that a child gets of the time that its parent has left [default: 0.6]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l mutation -d 'How far a child\'s chances and angles may stray from its parent\'s, as a share of them [default: 0]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l coverage -d 'Stop when this share of the field has been walked on' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l population -d 'While this many walkers are alive, none divides [default: 20000]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l trunk -d 'How many times wider than that the trail is from which the most has grown [default: 5]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l glow -d 'The strength of the haze round the aggregate in a picture [default: 0.15]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l plates -d 'How strongly a picture tints the plates that trails enclose [default: 0.8]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand render" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -s o -l output -d 'A file to write; repeat it for more. The extension picks the format: .svg, .gcode, .hpgl, .json, .png, .gif or .apng. frames/%04d.png writes numbered frames, and - is standard output' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l format -d 'The format of - and of files with no known extension' -r -f -a "svg\t''
gcode\t''
hpgl\t''
json\t''
png\t''
gif\t''
apng\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l report -d 'Write the recipe, warnings, timings and plot figures as JSON' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l threads -d 'How many threads to use; the output is the same [default: all cores]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l layers -d 'What becomes a layer, and so a pen: `auto` takes Inkscape layers if there are any, and else colours [default: auto]' -r -f -a "auto\t''
groups\t''
colors\t''
single\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l pen-width -d 'The width of the pens, which spaces the hatching. By default it is the file\'s stroke width if that is 0.1 to 1 mm, and else 0.3 mm' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l fills -d 'How a pen draws filled shapes. By default generators follow the style, and imports are outlined' -r -f -a "outline\t''
hatch\t''
crosshatch\t''
contour\t''
ignore\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l hide -d 'Let opaque fills hide the lines under them' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l effort -d 'How hard to search for a quick plot; `none` leaves strokes as they came [default: normal]' -r -f -a "none\t''
quick\t''
normal\t''
thorough\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l tolerance -d 'How far ink may move. Ends this close are joined [default: 0.05mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l keep-overlaps -d 'Keep lines that are drawn twice, for deliberate second passes' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l keep-direction -d 'Never reverse a stroke, for brush pens' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l retrace -d 'Draw back over up to this much ink where that beats a lift [default: 0mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l show-travel -d 'Show the plot with its pen-up moves, in images' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l width -d 'The width of images in pixels. By default the long side has 2000, or 800 in an animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l dpi -d 'The resolution of images, in place of a width' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l frames -d 'How many frames. By default, as many as suit the animation' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l fps -d 'Frames a second [default: 25]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l paper -d 'Fit the drawing to this page: a name from `inkgrove list papers`, or a size such as 200x150mm' -r -f -a "a6\t''
a5\t''
a4\t''
a3\t''
a2\t''
a1\t''
a0\t''
letter\t''
legal\t''
tabloid\t''
postcard\t''
square\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l look -d '`plot` shows what the pen will draw, and `picture` the SVG as it came. By default an image is the picture' -r -f -a "plot\t''
picture\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l landscape -d 'Turn the long side across' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l margin -d 'The blank border. Lengths take mm, cm, in, pt or px, and a bare number is mm [default: 15mm]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l animate -d 'What moves, in a GIF, an APNG or numbered files' -r -f -a "draw\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l save-outline -d 'Write G-code or HPGL that goes round the drawing with the pen up, to line up the paper' -r -F
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -s q -l quiet -d 'Print only warnings and errors'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l arcs -d 'Write curves in G-code as G2 and G3 arcs'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -l split-layers -d 'Write each pen to a file of its own, such as tree-1-brown.gcode'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand optimize" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand stats" -l layers -d 'What becomes a layer, and so a pen: `auto` takes Inkscape layers if there are any, and else colours [default: auto]' -r -f -a "auto\t''
groups\t''
colors\t''
single\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand stats" -l machine -d 'The plotter, for its speeds, bed and commands: one of these, or a profile file [default: generic]' -r -f -a "generic\t''
grbl-servo\t''
grbl-z\t''
marlin\t''
linuxcnc\t''
axidraw\t''
axidraw-a3\t''
hp7475a\t''
hp7475a-a3\t''"
complete -c inkgrove -n "__fish_inkgrove_using_subcommand stats" -l json -d 'Print JSON'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand stats" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand list" -l json -d 'Print JSON'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand list" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand studio" -l port -d 'The port on this computer [default: 7475, or any that is free]' -r
complete -c inkgrove -n "__fish_inkgrove_using_subcommand studio" -l no-open -d 'Do not open a browser'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand studio" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand schema" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand completions" -s h -l help -d 'Print help'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "lsystem" -d 'Fractal curves and plants from rewriting rules'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "tree" -d 'A tree in any season, still or moving'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "forest" -d 'A wood of mixed trees in a landscape'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "truchet" -d 'Lay Truchet tiles: arcs, mazes, triangles, woven hexagons and tiles of many sizes'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "life" -d 'Run the Game of Life or one of its kin, from a soup or a pattern file'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "reaction" -d 'Grow coral, spots and mazes by Gray-Scott reaction-diffusion'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "walkers" -d 'Grow cracks, veins, crystals and mould from walkers that divide and leave trails'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "render" -d 'Draw a recipe again, or an SVG, PNG or GIF that inkgrove generated'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "optimize" -d 'Make anyone\'s SVG quicker to plot, at the same size and position'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "stats" -d 'Measure an SVG\'s strokes, distances and plot time, in the order of the file'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "list" -d 'List presets, styles, machines and papers, or print a style or a machine to edit'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "studio" -d 'Explore in the browser, with sliders and a live preview'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "schema" -d 'Print the JSON Schema of recipes, styles or machine profiles'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "completions" -d 'Print a script that completes commands in your shell'
complete -c inkgrove -n "__fish_inkgrove_using_subcommand help; and not __fish_seen_subcommand_from lsystem tree forest truchet life reaction walkers render optimize stats list studio schema completions help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
