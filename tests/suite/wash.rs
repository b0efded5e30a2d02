//! Line and wash: broad, pale pens under fine, dark ones.

#![cfg(feature = "cli")]

use std::collections::HashMap;

use resvg::tiny_skia::Pixmap;

use crate::common::Folder;
use crate::common::ink::Strokes;

const TREE: &str = "tree --seed 5 --paper a5";

struct Layer {
    name: String,
    width_mm: f64,
    strokes: Strokes,
}

fn plot(line: &str) -> Vec<Layer> {
    let folder = Folder::new();
    folder.run(&format!("{line} -o a.json"));
    let layer = |layer: &serde_json::Value| Layer {
        name: layer["name"].as_str().unwrap().split_once(' ').unwrap().1.to_owned(),
        width_mm: layer["width_mm"].as_f64().unwrap(),
        strokes: serde_json::from_value(layer["paths"].clone()).unwrap(),
    };
    folder.json("a.json")["layers"].as_array().unwrap().iter().map(layer).collect()
}

fn names(layers: &[Layer]) -> Vec<&str> {
    layers.iter().map(|layer| layer.name.as_str()).collect()
}

/// Points a twentieth of a millimetre apart, or a little less, each with the length that it stands for.
fn samples(layer: &Layer) -> impl Iterator<Item = ([f64; 2], f64)> {
    layer.strokes.iter().flat_map(|stroke| stroke.windows(2)).flat_map(|pair| {
        let ([x, y], [right, down]) = (pair[0], [pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]]);
        let length = (right * right + down * down).sqrt();
        let steps = (length * 20.0).ceil();
        (0..steps as u32).map(move |step| {
            let share = (f64::from(step) + 0.5) / steps;
            ([x + right * share, y + down * share], length / steps)
        })
    })
}

#[test]
fn the_tints_go_down_before_the_lines_and_each_colours_its_own_things() {
    let layers = plot(TREE);
    assert_eq!(names(&layers), ["sky", "lime", "sienna", "moss", "slate", "pine", "sepia"]);
    let heights = |name: &str| -> Vec<f64> {
        samples(layers.iter().find(|layer| layer.name == name).unwrap()).map(|([_, y], _)| y).collect()
    };
    // The page is 210 mm high, with sky at its top and meadow at its foot.
    assert!(heights("sky").iter().any(|&y| y < 25.0) && heights("sky").iter().all(|&y| y < 170.0));
    assert!(heights("lime").iter().any(|&y| y > 180.0) && heights("lime").iter().all(|&y| y > 25.0));
    assert!(names(&plot(&format!("{TREE} --species cherry"))).contains(&"pink"));
    assert!(names(&plot(&format!("{TREE} --season autumn"))).contains(&"gold"));
}

#[test]
fn no_square_millimetre_takes_over_three_and_a_half_coats() {
    for line in [TREE, "forest --seed 5 --paper a5"] {
        let mut coats: HashMap<[i32; 2], f64> = HashMap::new();
        for layer in plot(line) {
            for (at, length) in samples(&layer) {
                *coats.entry(at.map(|mm| mm as i32)).or_default() += length * layer.width_mm;
            }
        }
        let most = coats.into_values().fold(0.0, f64::max);
        assert!((2.0..=3.5).contains(&most), "{line}: {most}");
    }
}

#[test]
fn a_wash_stays_inside_the_border() {
    for layer in plot(&format!("{TREE} --margin 20mm")).iter().filter(|layer| layer.width_mm == 1.0) {
        // The border's own line is 0.3 mm wide, and hides that much.
        let reach = layer.width_mm / 2.0 - 0.3;
        let is_inside = |[x, y]: [f64; 2]| x.min(148.0 - x).min(y).min(210.0 - y) - reach >= 20.0;
        assert!(samples(layer).all(|(at, _)| is_inside(at)), "{}", layer.name);
    }
}

#[test]
fn pens_of_one_width_or_dark_paper_or_a_small_carousel_get_no_wash() {
    for flags in ["--pen-width 0.3", "--machine hp7475a-a3", "--paper-color #222", "--technique outline"] {
        let layers = plot(&format!("{TREE} {flags}"));
        assert!(layers.iter().all(|layer| layer.width_mm == 0.3), "{flags}");
        assert!(names(&layers).contains(&"green"), "{flags}");
    }
    Folder::new().run("forest --paper a5 --machine hp7475a-a3 -o a.hpgl");
}

#[test]
fn a_broad_pale_pen_of_your_own_is_a_tint_and_the_lines_show_through_it_in_any_order() {
    let darkest_pixels = |pens: &str| {
        let folder = Folder::new();
        folder.run(&format!("{TREE} --scenery ground --pens {pens} --look plot --width 740 -o a.png"));
        let pixmap = Pixmap::decode_png(&folder.bytes("a.png")).unwrap();
        let count = |wanted: [u8; 3]| {
            pixmap
                .pixels()
                .iter()
                .filter(|pixel| [pixel.red(), pixel.green(), pixel.blue()] == wanted)
                .count() as f64
        };
        // A crown of 120 by 90 mm is 270,000 pixels.
        assert!(count([0xbb, 0xdd, 0x66]) > 20_000.0, "{pens}");
        count([0; 3])
    };
    let ratio = darkest_pixels("black:0.3,#bd6:1") / darkest_pixels("#bd6:1,black:0.3");
    assert!((0.95..1.05).contains(&ratio), "{ratio}");
}
