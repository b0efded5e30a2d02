//! `inkgrove resume`, against files whose rest is known.

#![cfg(feature = "cli")]

use crate::common::Folder;

/// Two pens, five strokes: a line, a circle and a dot, and then two lines.
const DRAWING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="http://www.inkscape.org/namespaces/inkscape"
width="80mm" height="100mm" viewBox="0 0 80 100" fill="none" stroke-width="2" stroke-linecap="round">
<g i:groupmode="layer" i:label="3 blue" stroke="blue"><path d="M70 10H10"/><circle cx="40" cy="40" r="15"/><path d="M10 60h0"/></g>
<g i:groupmode="layer" i:label="5+S20 red &amp; wet" stroke="red"><path d="M70 80H10"/><path d="M10 90H70"/></g>
<g i:groupmode="layer" i:label="% notes" stroke="green"><path d="M1 1H9"/></g></svg>"#;

fn plotted(options: &str) -> Folder {
    let folder = Folder::new();
    folder.write("in.svg", DRAWING).run(&format!("optimize in.svg --effort none {options}"));
    folder
}

/// What `resume` makes of a file, in its own format.
fn rest_of(text: &str, format: &str, options: &str) -> String {
    Folder::new().write("plot", text).printed(&format!("resume plot {options} -o - --format {format}"))
}

fn paths(folder: &Folder, name: &str) -> Vec<Vec<[f64; 2]>> {
    let layers = folder.json(name)["layers"].as_array().unwrap().clone();
    layers
        .iter()
        .flat_map(|layer| serde_json::from_value::<Vec<_>>(layer["paths"].clone()).unwrap())
        .collect()
}

#[test]
fn gcode_for_every_machine_goes_on_verbatim_after_its_own_header() {
    for machine in
        ["generic", "grbl-servo", "grbl-z", "grbl-pen-servo", "fluidnc", "marlin", "linuxcnc", "idraw-2"]
    {
        let folder = plotted(&format!("--machine {machine} --arcs -o a.gcode -o a.json"));
        let whole = folder.text("a.gcode");
        let lines: Vec<&str> = whole.split_inclusive('\n').collect();
        let layers: Vec<usize> = (0..lines.len()).filter(|&i| lines[i].contains("layer ")).collect();
        let is_travel = |line: &str| line.starts_with("G0 X") && !line.starts_with("G0 X0 Y0");
        let travels: Vec<usize> = (0..lines.len()).filter(|&i| is_travel(lines[i])).collect();
        assert_eq!(travels.len(), 5);
        for (nth, &travel) in travels.iter().enumerate() {
            let layer = lines[layers[nth / 3]];
            let right = [&lines[..layers[0]], &[layer], &lines[travel..]].concat().concat();
            assert_eq!(rest_of(&whole, "gcode", &format!("--from stroke:{}", nth + 1)), right, "{machine}");
            let from_line = format!("--from line:{} --machine {machine} --strict", travel + 3);
            assert_eq!(rest_of(&whole, "gcode", &from_line), right, "{machine}");
        }
        let said = folder.run("resume a.gcode --from stroke:4 -o rest.json");
        assert!(said.contains("stroke 4 of 5, with pen 5+S20 red") && said.contains(machine), "{said}");
        assert_eq!(paths(&folder, "rest.json"), [[[70.0, 80.0], [10.0, 80.0]], [[10.0, 90.0], [70.0, 90.0]]]);
    }
}

#[test]
fn a_servo_that_turns_the_other_way_is_told_from_the_file() {
    let folder = plotted("-o a.svg");
    folder.edit_profile("grbl-servo", |profile| {
        profile["pen_up"]["commands"] = serde_json::json!(["M3 S1000"]);
        profile["pen_down"]["commands"] = serde_json::json!(["M5"]);
    });
    folder.run("optimize in.svg --effort none --machine mine.json -o a.gcode");
    let right =
        folder.printed("resume a.gcode --from stroke:5 --machine mine.json --strict -o - --format gcode");
    assert!(
        right.contains("M3 S1000\nG4 P0.15\n(layer 2 of 2: 5+S20 red _ wet)\nG0 X90 Y10\nM5\n"),
        "{right}"
    );
    assert_eq!(folder.printed("resume a.gcode --from stroke:5 -o - --format gcode"), right);
    folder.fails(
        "resume a.gcode --from stroke:5 --machine grbl-servo --strict -o b.gcode",
        1,
        "does not work its pen",
    );
}

#[test]
fn other_programs_gcode_gets_its_pen_raised_and_its_modes_back() {
    for (whole, right) in [
        // No pen commands at all, in inches.
        (
            "G20\nG90\nG00 X1 Y1\nG01 X2 Y1\nG00 X1 Y2\nG01 X2 Y2\nM2\n",
            "G20\nG90\nG00 X1 Y2\nG01 X2 Y2\nM2\n",
        ),
        // An A axis lifts the pen, and only the last change of tool counts.
        (
            "G0 X1 Y1\nT1 M6\nG0 A0\nG1 X5 F9\nG0 A90\nT2 M6\nG0 X1 Y2\nG0 A0\nG1 X5 F9\n",
            "T2 M6\nG0 A90\nG0 X1 Y2\nG0 A0\nG1 X5 F9\n",
        ),
        // The header does not lift, and the feed and the G words are given once.
        (
            "G21\nG0 X1 Y1\nZ-1\nG1 X5 F600\nG0 Z4\nG64 P0.1\nY7\nZ-1\nG1 X9\nG0 Z4\n",
            "G21\nG64 P0.1\nG0 Z4\nG0 X5.00000 Y7.00000\nG1 F600\nZ-1\nG1 X9\nG0 Z4\n",
        ),
        (
            "G90\nG0 X10 Y10\nG91\nPEN_DOWN\nG1 X5 F90\nPEN_UP\nG4 P1\nG0 Y3\nPEN_DOWN\nG1 X-5 F90\nPEN_UP\n",
            "G90\nPEN_UP\nG4 P1\nG0 X15.00000 Y13.00000\nG91\nPEN_DOWN\nG1 X-5 F90\nPEN_UP\n",
        ),
    ] {
        assert_eq!(rest_of(whole, "gcode", "--from stroke:2"), right);
    }
}

#[test]
fn a_file_that_travels_at_a_feed_needs_its_machine() {
    let whole =
        "G1 Z0.5 F5000\nG1 X-1 Y-1\nG1 Z5\nG1 X-9 Y-1\nG1 Z0.5\nG1 X-1 Y-4\nG1 Z5\nG1 X-9 Y-4\nG1 Z0.5\n";
    Folder::new().write("a.nc", whole).fails("resume a.nc --from 50% -o b.nc", 1, "--machine");
    let right = "G1 Z0.5 F5000\nG0 Z0.5\nG0 X-1.00000 Y-4.00000\nG1 F5000\nG1 Z5\nG1 X-9 Y-4\nG1 Z0.5\n";
    assert_eq!(rest_of(whole, "gcode", "--from stroke:2 --machine idraw-2"), right);
}

#[test]
fn hpgl_takes_up_its_pen_and_goes_on_verbatim() {
    for machine in ["generic", "hp7475a", "hp7475a-a3"] {
        let folder = plotted(&format!("--machine {machine} --arcs -o a.hpgl"));
        let whole = folder.text("a.hpgl");
        assert!(whole.contains("AR"));
        let header = whole.split("SP3;").next().unwrap();
        for (nth, (at, _)) in whole.match_indices("PU;PA").enumerate() {
            let right = format!("{header}PU;SP{};\n{}", [3, 5][nth / 3], &whole[at..]);
            assert_eq!(rest_of(&whole, "hpgl", &format!("--from stroke:{}", nth + 1)), right);
            let line = whole[..at].lines().count() + 1;
            assert_eq!(rest_of(&whole, "hpgl", &format!("--from line:{line}")), right);
        }
        assert!(
            folder.run("resume a.hpgl --from 0% -o b.hpgl").contains(&format!("estimated for {machine}\n"))
        );
    }
    let relative =
        "IN;DF;PS4;SP1;PU0,241;PR;PD804,804;PU;SP2;VS9;PU100,-45;PD-187,-46;PA;PU11040,7721;SP0;IN;";
    let right = "IN;DF;PS4;VS9;\nPU;SP2;\nPU;PA904,1000;PR;PD-187,-46;PA;PU11040,7721;SP0;IN;";
    assert_eq!(rest_of(relative, "hpgl", "--from stroke:2"), right);
}

#[test]
fn an_svg_keeps_its_page_labels_pens_and_directions() {
    let folder = plotted("-o a.svg");
    folder.run("resume in.svg --from stroke:3 -o rest.svg -o rest.json -o rest.hpgl");
    let right = [[[10.0, 60.0], [10.0, 60.0]], [[70.0, 80.0], [10.0, 80.0]], [[10.0, 90.0], [70.0, 90.0]]];
    assert_eq!(paths(&folder, "rest.json"), right);
    let rest = folder.text("rest.svg");
    for kept in
        ["width=\"80mm\"", "\"3 blue\"", "\"5+S20 red &amp; wet\"", "\"% notes\"", "stroke-width=\"2\""]
    {
        assert!(rest.contains(kept), "{kept}");
    }
    assert!(folder.text("rest.hpgl").contains("SP5;"));
}

#[test]
fn a_share_is_of_time_and_not_of_strokes() {
    // The first stroke takes 20.25 s at 50 mm/s, and each of the others under a second.
    let whole = "G0 X0 Y5\nG1 X1000 Y5\nG0 X1000 Y6\nG1 X999 Y6\nG0 X999 Y7\nG1 X998 Y7\n";
    for (from, strokes) in [("0%", 3), ("0s", 3), ("90%", 3), ("20s", 3), ("21s", 2), ("99.9%", 1)] {
        assert_eq!(
            rest_of(whole, "gcode", &format!("--from {from}")).matches("G1").count(),
            strokes,
            "{from}"
        );
    }
}

#[test]
fn the_image_shows_what_is_done_faintly() {
    let folder = plotted("-o a.svg");
    folder.run("resume in.svg --from stroke:5 --width 160 -o check.png");
    let image = image::open(folder.path("check.png")).unwrap().into_rgb8();
    assert_eq!(image.get_pixel(80, 180).0, [255, 0, 0]);
    let [red, green, _] = image.get_pixel(80, 160).0;
    assert!(red > 240 && (170..240).contains(&green), "{red} {green}");
}

#[test]
fn encodings_and_letter_case_change_nothing() {
    let folder = plotted("--machine grbl-servo -o a.gcode");
    folder.run("optimize in.svg --machine hp7475a -o a.hpgl");
    for format in ["gcode", "hpgl"] {
        let whole = folder.text(&format!("a.{format}"));
        let right = rest_of(&whole, format, "--from 60%");
        let windows = format!("\u{feff}{}", whole.replace('\n', "\r\n"));
        folder.write("wide", Vec::from_iter(windows.encode_utf16().flat_map(u16::to_le_bytes)));
        assert_eq!(folder.printed(&format!("resume wide --from 60% -o - --format {format}")), right);
        assert_eq!(rest_of(&whole.to_lowercase(), format, "--from 60%").to_lowercase(), right.to_lowercase());
    }
}

#[test]
fn what_cannot_be_resumed_says_why_and_writes_nothing() {
    let folder = plotted("-o a.gcode -o a.svg -o a.png");
    for from in ["100%", "2h", "stroke:6", "line:9,999"] {
        folder.fails(&format!("resume a.gcode --from {from} -o b.gcode"), 1, "past the end");
    }
    for from in ["50", "-5%", "stroke:0", "25m", "nan%", "page:2"] {
        folder.fails(&format!("resume a.gcode --from {from} -o b.gcode"), 2, "is not a place");
    }
    folder.fails("resume a.svg --from line:9 -o b.svg", 2, "line by line");
    folder.fails("resume a.gcode --from 9% -o b.gif", 2, "frames");
    folder.fails("resume a.gcode --from 9% -o b.hpgl", 1, "its own format");
    folder.fails("resume a.png --from 9% -o b.svg", 1, "not SVG, G-code or HPGL");
    for (whole, why) in [
        ("", "no stroke"),
        ("G0 X1 Y1\nG1 X#1 Y2\n", "line 2, column 4"),
        ("G0 X1 Y1\nG5 X4 Y2\n", "G5 cannot"),
        ("G0 Z0\nG0 X1 Y1\nG1 X2\nG53 G0 Z0\nG0 X1 Y2\nG0 Z0\nG1 X2\n", "no telling"),
        ("G91\nG0 Z5\n", "moved by steps"),
        ("G0 X1 Y1\nG1 X2\nG92 X0 Y0\nG0 X1 Y1\nG1 X2\n", "moves the origin"),
        ("IN;SP1;PU1,1;LBhello\u{3}", "LB cannot"),
        ("IN;PD1,2,3;", "no Y"),
    ] {
        folder.write("bad", whole).fails("resume bad --from stroke:2 -o b.gcode", 1, why);
    }
}

#[test]
fn a_time_is_warned_of_unless_the_machine_is_known() {
    let folder = Folder::new();
    folder.edit_profile("grbl-servo", |profile| profile["speeds"]["draw_mm_s"] = 10.into());
    folder.write("in.svg", DRAWING).run("optimize in.svg --machine mine.json -o mine.gcode");
    folder.run("optimize in.svg --machine grbl-servo -o usual.gcode");
    for (options, is_warned_of) in [
        ("mine.gcode --from 2s", true),
        ("in.svg --from 2s", true),
        ("mine.gcode --from 2s --machine mine.json", false),
        ("mine.gcode --from stroke:2", false),
        ("usual.gcode --from 2s", false),
    ] {
        let said = folder.run(&format!("resume {options} -o rest.json"));
        assert_eq!(said.contains("may not be your machine"), is_warned_of, "{options}: {said}");
    }
}
