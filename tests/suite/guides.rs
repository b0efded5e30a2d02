//! `--guide`: a picture steers `reaction`, `truchet` and `walkers`.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

const GENERATORS: [&str; 3] = ["reaction", "truchet", "walkers"];
/// A small page keeps the runs short. A picture that is twice as wide as it is high fills `SHAPE` on it.
const PAGE: &str = "--style ink --paper 90x90 --margin 5";
const SHAPE: [f64; 4] = [5.0, 25.0, 85.0, 65.0];
const PEN_MM: f64 = 0.3;

/// Writes a grey picture from the lightness and the opacity at each share of the way across it.
fn write_picture(folder: &Folder, [width, height]: [u32; 2], pixel: impl Fn(f64) -> [u8; 2]) {
    let at = |x: u32, _| image::LumaA(pixel(f64::from(x) / f64::from(width)));
    image::GrayAlphaImage::from_fn(width, height, at).save(folder.path("guide.png")).unwrap();
}

/// With a picture of four stripes, from black on the left to white on the right.
fn with_stripes() -> Folder {
    let folder = Folder::new();
    write_picture(&folder, [160, 80], |across| [85 * (4.0 * across) as u8, 255]);
    folder
}

fn plot(folder: &Folder, command: &str) -> ink::Strokes {
    let said = folder.run(&format!("{command} --guide guide.png {PAGE} -o plot.svg"));
    assert!(!said.contains("warning"), "{command}: {said}");
    ink::of_svg(&folder.text("plot.svg"))
}

/// The coats of ink on each of the four stripes.
fn coats(strokes: &ink::Strokes) -> [f64; 4] {
    let [left, top, right, bottom] = SHAPE;
    let stripe_mm = (right - left) / 4.0;
    let mut coats = [0.0; 4];
    for ends in strokes.iter().flat_map(|stroke| stroke.windows(2)) {
        let stripe = ((ends[0][0].midpoint(ends[1][0]) - left) / stripe_mm) as usize;
        coats[stripe.min(3)] += ink::distance(ends[0], ends[1]) * PEN_MM / (stripe_mm * (bottom - top));
    }
    coats
}

#[test]
fn ink_follows_the_tone_and_keeps_to_the_shape() {
    let folder = with_stripes();
    let tile_sets =
        ["diagonal", "triangles", "hex", "multiscale"].map(|set| format!("truchet --tiles {set}"));
    for command in tile_sets.iter().map(String::as_str).chain(GENERATORS) {
        let strokes = plot(&folder, command);
        let coats = coats(&strokes);
        assert!(coats.windows(2).all(|pair| pair[0] > 1.1 * pair[1]), "{command}: {coats:?}");
        assert!((0.7..1.7).contains(&coats[0]) && coats[3] < 0.3, "{command}: {coats:?}");
        let [left, top, right, bottom] = ink::bounds(&strokes);
        let insets = [left - SHAPE[0], top - SHAPE[1], SHAPE[2] - right, SHAPE[3] - bottom];
        assert!(insets.iter().all(|inset| (-PEN_MM / 3.0..2.5).contains(inset)), "{command}: {insets:?}");
    }
}

#[test]
fn on_dark_paper_the_ink_goes_to_the_lights() {
    let folder = with_stripes();
    for generator in GENERATORS {
        let coats = coats(&plot(&folder, &format!("{generator} --paper-color black --pens white:0.3")));
        assert!(coats[3] > 3.0 * coats[0], "{generator}: {coats:?}");
    }
}

#[test]
fn what_is_clear_is_left_bare() {
    let folder = Folder::new();
    write_picture(&folder, [160, 80], |across| [0, if across < 0.5 { 255 } else { 0 }]);
    for generator in GENERATORS {
        let [_, _, right, _] = ink::bounds(&plot(&folder, generator));
        assert!((right - 45.0).abs() < 1.5, "{generator}: {right}");
    }
}

#[test]
fn the_picture_steers_the_pattern_itself() {
    let folder = Folder::new();
    let fact = |lightness: u8, generator: &str, fact: &str| {
        write_picture(&folder, [16, 8], |_| [lightness, 255]);
        folder.report(&format!("{generator} --guide guide.png {PAGE}"))["generator"][fact].as_f64().unwrap()
    };
    for (generator, name) in [("reaction", "mean_b"), ("truchet", "tiles"), ("walkers", "born")] {
        assert!(fact(0, generator, name) > 1.5 * fact(255, generator, name), "{generator}");
    }
}

#[test]
fn frames_grow_more_like_the_picture_and_end_on_the_still() {
    let folder = with_stripes();
    for generator in GENERATORS {
        let still = coats(&plot(&folder, generator));
        folder.run(&format!("{generator} --guide guide.png {PAGE} --animate steps --frames 4 -o %d.svg"));
        let frames = [0, 1, 3].map(|frame| coats(&ink::of_svg(&folder.text(&format!("{frame}.svg")))));
        let contrasts = frames.map(|coats| coats[0] - coats[3]);
        assert!(
            contrasts[0] < contrasts[2] / 3.0 && contrasts[0] <= contrasts[1],
            "{generator}: {contrasts:?}"
        );
        assert_eq!(frames[2], still, "{generator}");
    }
}

#[test]
fn a_file_is_made_again_without_its_picture_on_any_number_of_threads() {
    for generator in GENERATORS {
        let folder = with_stripes();
        plot(&folder, generator);
        folder.run(&format!("{generator} --guide guide.png {PAGE} --omit-photo -o private.svg"));
        std::fs::remove_file(folder.path("guide.png")).unwrap();
        assert!(
            folder
                .command("render plot.svg -o again.svg")
                .env("RAYON_NUM_THREADS", "1")
                .output()
                .unwrap()
                .status
                .success()
        );
        assert!(folder.bytes("plot.svg") == folder.bytes("again.svg"), "{generator}");
        assert!(!folder.output("render private.svg -o never.svg").status.success());
    }
}

#[test]
fn a_preset_has_a_guided_form_and_flags_still_override_it() {
    let folder = with_stripes();
    let columns = |options: &str| {
        folder.report(&format!("truchet --preset tangle {PAGE} {options}"))["generator"]["columns"].clone()
    };
    assert_eq!(columns(""), 8);
    assert_eq!(columns("--guide guide.png"), 12);
    assert_eq!(columns("--guide guide.png --columns 8"), 8);
}

#[test]
fn what_cannot_show_the_picture_gives_a_warning() {
    let folder = with_stripes();
    for (command, warning) in [
        ("reaction --spots 1 --steps 200", "hardly shows"),
        ("walkers --steps 20", "hardly shows"),
        ("truchet --weight 0", "hardly shows"),
        ("truchet --technique outline", "one width"),
        ("walkers --plates 0.2", "--plates has no effect"),
    ] {
        let said = folder.run(&format!("{command} --guide guide.png {PAGE} -o plot.svg"));
        assert!(said.contains(warning), "{command}: {said}");
    }
}

#[test]
fn less_detail_takes_less_ink() {
    let folder = with_stripes();
    let lengths =
        ["1", "0.5", "0"].map(|detail| ink::length(&plot(&folder, &format!("truchet --detail {detail}"))));
    assert!(lengths.windows(2).all(|pair| pair[0] > 1.1 * pair[1]), "{lengths:?}");
}

#[test]
fn extreme_pictures_are_drawn() {
    let folder = Folder::new();
    let pictures = [
        ([1, 1], [128, 255]),
        ([9, 9], [255, 255]),
        ([9, 9], [0, 255]),
        ([9, 9], [0, 0]),
        ([4000, 3], [0, 255]),
        ([3, 4000], [0, 255]),
    ];
    for (size, pixel) in pictures {
        write_picture(&folder, size, |_| pixel);
        for command in GENERATORS.into_iter().chain(["truchet --tiles hex", "truchet --tiles triangles"]) {
            folder.run(&format!(
                "{command} --guide guide.png --paper 40x40 --margin 5 --width 60 -o a.svg -o a.png"
            ));
        }
    }
}

#[test]
fn a_recipe_with_no_guide_writes_out_the_defaults_that_a_guide_would_change() {
    let defaults = [
        ("reaction", "steps", 17_000),
        ("reaction", "spots", 1),
        ("truchet", "levels", 3),
        ("walkers", "cells", 600_000),
    ];
    for (generator, option, right) in defaults {
        let recipe: serde_json::Value =
            serde_json::from_str(&inkgrove::Recipe::new(generator).unwrap().to_json()).unwrap();
        assert_eq!(recipe["generator"][generator][option], right, "{generator} {option}");
    }
}
