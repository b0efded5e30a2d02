//! What `photo` draws, judged by the ink that resvg finds in the plot's SVG.

#![cfg(feature = "cli")]

use image::{RgbImage, Rgba, RgbaImage};

use crate::common::pictures::{Inked, painted, png, portrait};
use crate::common::{Folder, ink};

/// A picture that is three wide to one high fills this page.
const STRIP: &str = "--paper 120x40mm --margin 0";
const SMALL: &str = "--paper 80x100mm --margin 0";

fn plot(picture: RgbImage, flags: &str) -> Vec<u8> {
    let folder = Folder::new();
    folder.write("in.png", png(picture)).run(&format!("photo in.png {flags} -o out.svg"));
    folder.bytes("out.svg")
}

/// Six bands, from white to black.
fn steps(lightness: impl Fn(f64) -> f64) -> RgbImage {
    painted(300, 100, |x, _| [lightness(1.0 - (x * 6.0).floor() / 5.0); 3])
}

fn darkness_of_steps(svg: &[u8]) -> [f64; 6] {
    let inked = Inked::of(svg);
    std::array::from_fn(|nth| inked.darkness([nth as f64 * 20.0 + 5.0, 4.0, 10.0, 32.0]))
}

#[test]
fn every_technique_gives_each_grey_its_share_of_ink() {
    for technique in ["engrave", "hatch", "stipple", "wave"] {
        let found = darkness_of_steps(&plot(
            steps(|grey| grey),
            &format!("{STRIP} --auto-levels=false --technique {technique}"),
        ));
        assert_eq!(found[0], 0.0, "{technique} leaves white bare");
        for (nth, darkness) in found.into_iter().enumerate() {
            let wanted = 0.88 * nth as f64 / 5.0;
            assert!((darkness - wanted).abs() < 0.07, "{technique}: {found:?}");
        }
    }
}

#[test]
fn it_is_fitted_and_centred_and_drawn_with_one_fine_black_pen() {
    let svg = String::from_utf8(plot(painted(200, 100, |_, _| [0.3; 3]), "")).unwrap();
    let bounds = ink::bounds(&ink::of_svg(&svg));
    for (found, right) in bounds.into_iter().zip([15.0, 103.5, 195.0, 193.5]) {
        assert!((found - right).abs() < 0.3, "{bounds:?}");
    }
    assert_eq!(svg.matches("groupmode").count(), 1);
    assert!(svg.contains(r##"stroke="#000000""##) && svg.contains(r#"stroke-width="0.3""#));
}

#[test]
fn levels_bring_a_flat_or_a_dim_picture_to_the_full_range() {
    let full = darkness_of_steps(&plot(steps(|grey| grey), STRIP));
    for (darkest, range) in [(0.35, 0.3), (0.0, 0.3)] {
        let found = darkness_of_steps(&plot(steps(|grey| darkest + range * grey), STRIP));
        assert!(
            found.iter().zip(full).all(|(found, full)| (found - full).abs() < 0.04),
            "{found:?} {full:?}"
        );
    }
    // One grey has no range to stretch.
    let even = darkness_of_steps(&plot(steps(|_| 0.5), STRIP));
    assert!(even.iter().all(|darkness| (darkness - 0.41).abs() < 0.04), "{even:?}");
}

#[test]
fn brightness_moves_the_middle_tones_and_contrast_parts_them() {
    let with = |flags: &str| darkness_of_steps(&plot(steps(|grey| grey), &format!("{STRIP} {flags}")));
    let plain = with("");
    assert!(with("--brightness 0.5")[3] < plain[3] - 0.1 && with("--brightness -0.5")[3] > plain[3] + 0.1);
    let hard = with("--contrast 0.6");
    assert!(hard[1] < plain[1] - 0.05 && hard[4] > plain[4] + 0.05, "{hard:?} {plain:?}");
}

#[test]
fn eyes_and_mouths_are_solid_ink_and_a_fine_line_is_drawn_once() {
    let inked = Inked::of(&plot(portrait(), SMALL));
    for (name, area) in [("eye", [31.0, 35.4, 2.0, 1.2]), ("mouth", [36.0, 51.75, 8.0, 0.5])] {
        assert!(inked.darkness(area) > 0.7, "{name}: {}", inked.darkness(area));
    }

    // A ring of radius 30 mm, a little finer than the pen.
    let ring =
        painted(1000, 1000, |x, y| [f64::from((libm::hypot(x - 0.5, y - 0.5) - 0.3).abs() > 0.001); 3]);
    let strokes = ink::of_svg(&String::from_utf8(plot(ring, "--paper 100x100mm --margin 0")).unwrap());
    assert!(ink::samples(&strokes).all(|point| (ink::distance(point, [50.0, 50.0]) - 30.0).abs() < 0.2));
    assert!(
        (ink::length(&strokes) / (60.0 * std::f64::consts::PI) - 1.0).abs() < 0.05,
        "{}",
        ink::length(&strokes)
    );
}

#[test]
fn process_colours_are_separated_for_their_pens() {
    let colors = [[0., 1., 1.], [1., 0., 1.], [1., 1., 0.], [1., 0., 0.], [0., 0., 1.], [0., 0., 0.]];
    let folder = Folder::new();
    folder.write("in.png", png(painted(300, 100, |x, _| colors[(x * 6.0) as usize])));
    folder.run(&format!("photo in.png {STRIP} --auto-levels=false --pens cyan,magenta,yellow,black -o out.json -o out.png --width 1200"));
    let plot = folder.json("out.json");
    let pens_in = |band: usize| {
        let inside =
            |point: &serde_json::Value| (point[0].as_f64().unwrap() - 20.0 * band as f64 - 10.0).abs() < 7.0;
        let draws = |layer: &&serde_json::Value| {
            let points = layer["paths"].as_array().unwrap().iter().flat_map(|path| path.as_array().unwrap());
            points.filter(|point| inside(point)).count() > 0
        };
        let layers = plot["layers"].as_array().unwrap().iter().filter(draws);
        layers.map(|layer| layer["name"].as_str().unwrap()[2..].to_owned()).collect::<Vec<_>>().join("+")
    };
    assert_eq!(
        [0, 1, 2, 3, 4, 5].map(pens_in),
        ["cyan", "magenta", "yellow", "magenta+yellow", "cyan+magenta", "black"]
    );

    // The preview mixes its inks: yellow over magenta is red, and not yellow.
    let preview =
        image::load_from_memory(&folder.bytes("out.png")).unwrap().crop_imm(650, 100, 100, 200).to_rgb8();
    let mean =
        |channel: usize| preview.pixels().map(|pixel| f64::from(pixel[channel])).sum::<f64>() / 20_000.0;
    assert!(mean(0) > 250.0 && mean(1) < 80.0 && mean(2) < 80.0, "{:?}", [0, 1, 2].map(mean));
}

#[test]
fn a_light_pen_on_dark_paper_draws_the_lights_and_clear_pixels_are_paper_on_both() {
    let folder = Folder::new();
    let thirds = [[0, 0, 0, 255], [255, 255, 255, 255], [128, 128, 128, 0]];
    folder.write("in.png", png(RgbaImage::from_fn(300, 100, |x, _| Rgba(thirds[x as usize / 100]))));
    for (flags, inked) in [("", [0.0, 40.0]), ("--pens white --paper-color black", [40.0, 80.0])] {
        folder.run(&format!("photo in.png {STRIP} {flags} -o out.svg"));
        let [left, _, right, _] = ink::bounds(&ink::of_svg(&folder.text("out.svg")));
        assert!(
            (left - inked[0]).abs() < 0.7 && (right - inked[1]).abs() < 0.7,
            "{flags}: {left} to {right}"
        );
    }
}

#[test]
fn a_pale_background_can_be_dropped() {
    let [wall, coat, cheek] = [[2.0, 2.0, 8.0, 50.0], [30.0, 80.0, 20.0, 15.0], [48.0, 41.0, 7.0, 7.0]];
    let kept = Inked::of(&plot(portrait(), &format!("{SMALL} --auto-levels=false")));
    let dropped = Inked::of(&plot(portrait(), &format!("{SMALL} --auto-levels=false --drop-background")));
    assert!(kept.darkness(wall) > 0.15 && dropped.darkness(wall) == 0.0);
    for area in [coat, cheek] {
        assert!((kept.darkness(area) - dropped.darkness(area)).abs() < 0.05, "{area:?}");
    }
    let folder = Folder::new();
    folder.write("in.png", png(painted(90, 90, |x, _| [0.3 * x; 3])));
    assert!(
        folder.run(&format!("photo in.png {SMALL} --drop-background -o out.svg")).contains("found no pale")
    );
}

#[test]
fn a_time_budget_is_met_and_used() {
    let folder = Folder::new();
    folder.write("in.png", png(portrait()));
    let seconds = |flags: &str| {
        folder.report(&format!("photo in.png {SMALL} {flags} -o out.svg"))["after"]["plot_s"]
            .as_f64()
            .unwrap()
    };
    let full_s = seconds("");
    for share in [0.3, 0.7] {
        let budget_s = (full_s * share).round();
        let used = seconds(&format!("--max-time {budget_s}s")) / budget_s;
        assert!((0.8..=1.0).contains(&used), "{share}: {used}");
    }
}

#[test]
fn sweeps_sheets_and_every_format_work() {
    let folder = Folder::new();
    folder.write("in.png", png(portrait()));
    folder.run(&format!(
        "photo in.png {SMALL} --frames 3 --width 200 -o a.svg -o a.gcode -o a.hpgl -o a.gif -o a.apng"
    ));
    folder.write("steps.png", png(steps(|grey| grey)));
    let length = ink::length(&ink::of_svg(&folder.text("a.svg")));
    for other in [ink::of_gcode(&folder.text("a.gcode")), ink::of_hpgl(&folder.text("a.hpgl"))] {
        assert!((ink::length(&other) / length - 1.0).abs() < 0.01);
    }
    folder.run(
        "photo steps.png --paper 160x100mm --margin 0 --vary brightness=-0.6,0.6 --grid 2x1 -o sheet.svg",
    );
    let sheet = Inked::of(&folder.bytes("sheet.svg"));
    let [dark, bright] = [0.0, 80.0].map(|left| sheet.darkness([left, 0.0, 80.0, 100.0]));
    assert!(dark > 1.3 * bright, "{dark} {bright}");
    folder.run(&format!(
        "photo in.png {SMALL} --vary preset=portrait,cmyk,sanguine,night --width 200 -o presets/%d.png"
    ));
    assert_eq!(folder.names("presets").len(), 4);
    folder.fails("photo in.png --vary image=a.png,b.png -o no.svg", 2, "cannot vary");
}

#[test]
fn no_size_of_picture_or_pen_breaks_a_technique() {
    let folder = Folder::new();
    for (width, height) in [(1, 1), (3000, 1), (2, 700)] {
        folder.write("in.png", png(painted(width, height, |x, y| [x * y; 3])));
        for technique in ["engrave", "hatch", "stipple", "wave", "outline"] {
            for pen in ["0.3", "50"] {
                let said = folder.run(&format!("photo in.png --paper 50x40mm --margin 2 --technique {technique} --pen-width {pen} -o out.svg"));
                assert!(!said.contains("off the page"), "{said}");
            }
        }
    }
    folder.write("in.png", png(portrait()));
    folder.fails("photo in.png --paper a0 --pen-width 0.1 -o no.svg", 1, "use a wider pen");
}

#[test]
fn on_toned_paper_a_white_pen_draws_the_lights_and_a_black_one_the_darks() {
    let folder = Folder::new();
    folder.write("in.png", png(steps(|grey| grey)));
    folder.run(&format!(
        "photo in.png {STRIP} --auto-levels=false --pens white,black --paper-color gray -o out.png --width 1200"
    ));
    let preview = image::load_from_memory(&folder.bytes("out.png")).unwrap();
    for nth in 0..6 {
        let band = preview.crop_imm(nth * 200 + 50, 50, 100, 300).to_luma8();
        let lightness = band.iter().map(|&level| f64::from(level)).sum::<f64>() / (255.0 * band.len() as f64);
        assert!((lightness - (0.94 - 0.176 * f64::from(nth))).abs() < 0.06, "{nth}: {lightness}");
    }
}

#[test]
fn a_pen_that_is_not_needed_is_named() {
    let folder = Folder::new();
    folder.write("in.png", png(steps(|grey| grey)));
    assert!(
        folder
            .run(&format!("photo in.png {STRIP} --pens red,black -o out.svg"))
            .contains("nothing is drawn with red")
    );
}

#[test]
fn a_bold_stroke_is_solid_to_its_edges_and_a_full_stop_is_kept() {
    // In millimetres: a bar of 30 by 0.9, and a dot of 0.8 across.
    let is_ink = |x: f64, y: f64| {
        (x - 30.0).abs() < 15.0 && (y - 20.0).abs() < 0.45 || libm::hypot(x - 60.0, y - 20.0) < 0.4
    };
    let inked =
        Inked::of(&plot(painted(1200, 400, |x, y| [f64::from(!is_ink(x * 120.0, y * 40.0)); 3]), STRIP));
    assert!(inked.darkness([16.0, 19.65, 28.0, 0.7]) > 0.95);
    assert!(inked.darkness([16.0, 20.65, 28.0, 2.0]) == 0.0);
    assert!(inked.darkness([59.8, 19.8, 0.4, 0.4]) > 0.7);
}

#[test]
fn a_broad_pen_leaves_skin_to_the_fine_one() {
    let [shaded_skin, brick] = [[0.82, 0.62, 0.52], [0.71, 0.28, 0.16]];
    let folder = Folder::new();
    folder.write("in.png", png(painted(300, 100, |x, _| if x < 0.5 { shaded_skin } else { brick })));
    folder.run(&format!("photo in.png {STRIP} --auto-levels=false --pens #b5482a:0.8,black:0.3 -o out.json"));
    let plot = folder.json("out.json");
    let leftmost_mm = |pen: usize| {
        let paths: ink::Strokes = serde_json::from_value(plot["layers"][pen]["paths"].clone()).unwrap();
        ink::bounds(&paths)[0]
    };
    assert!(leftmost_mm(0) > 57.0 && leftmost_mm(1) < 3.0, "{:?}", [0, 1].map(leftmost_mm));
}
