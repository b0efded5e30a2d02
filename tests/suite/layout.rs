//! Turning, scaling, cropping, fitting and repeating, against answers worked out by hand.

#![cfg(feature = "cli")]

use crate::common::ink::{self, Xy};
use crate::common::pages::{ELL, assert_ink, assert_near, folder, layer, sheet};
use crate::common::pictures::{self, Inked};

#[test]
fn each_step_moves_the_ink_where_it_should() {
    let folder = folder();
    let cases: [(&str, &[Xy]); 14] = [
        ("--rotate 90", &[[50.0, 10.0], [30.0, 10.0], [30.0, 50.0]]),
        ("--rotate -90deg", &[[30.0, 50.0], [50.0, 50.0], [50.0, 10.0]]),
        ("--scale 50%", &[[30.0, 25.0], [30.0, 35.0], [50.0, 35.0]]),
        ("--flip horizontal", &[[60.0, 20.0], [60.0, 40.0], [20.0, 40.0]]),
        ("--flip vertical", &[[20.0, 40.0], [20.0, 20.0], [60.0, 20.0]]),
        ("--crop 0,3,4x5cm", &[[20.0, 30.0], [20.0, 40.0], [40.0, 40.0]]),
        ("--offset -5,10", &[[15.0, 30.0], [15.0, 50.0], [55.0, 50.0]]),
        ("--align center", &[[80.0, 40.0], [80.0, 60.0], [120.0, 60.0]]),
        ("--align bottom-right --margin 5", &[[155.0, 75.0], [155.0, 95.0], [195.0, 95.0]]),
        ("--paper a4 --fit none", &[[85.0, 138.5], [85.0, 158.5], [125.0, 158.5]]),
        ("--paper a4 --scale 2", &[[65.0, 128.5], [65.0, 168.5], [145.0, 168.5]]),
        ("--paper a4 --align top", &[[15.0, 15.0], [15.0, 105.0], [195.0, 105.0]]),
        ("--paper a4 --fit page --margin 5", &[[25.0, 118.5], [25.0, 138.5], [65.0, 138.5]]),
        // The flags' own order does not matter: it is cropped to 20 x 10 round 30,35, mirrored, doubled and turned.
        (
            "--rotate 90 --scale 2 --flip horizontal --crop 0,30,40x50",
            &[[40.0, 55.0], [20.0, 55.0], [20.0, 15.0]],
        ),
    ];
    for (flags, right) in cases {
        assert_ink(&folder.ink(&format!("optimize ell.svg {flags}")), &[right]);
    }
}

#[test]
fn a_turned_drawing_is_fitted_by_its_own_outline() {
    let folder = folder();
    folder.write("disc.svg", sheet(r#"<circle cx="30" cy="30" r="2"/>"#));
    let ink = folder.ink("optimize disc.svg --paper square --rotate 45 --effort none");
    assert_near(ink::bounds(&ink), [15.0, 15.0, 195.0, 195.0], 0.25);
    // It is 45 times as large, and still round.
    let radii: Vec<f64> = ink::samples(&ink).map(|point| ink::distance(point, [105.0, 105.0])).collect();
    let spread = radii.iter().copied().fold(0.0, f64::max) - radii.iter().copied().fold(f64::MAX, f64::min);
    assert!(spread < 0.3, "{spread}");
    assert!(ink[0].len() > 200);
}

#[test]
fn files_of_one_page_stay_in_register() {
    let folder = folder();
    folder.write("other.svg", sheet(r#"<path d="M60 40L190 90"/>"#));
    let flags = "--paper a5 --fit page --rotate 30";
    let corner_of_the_ell = folder.ink(&format!("optimize ell.svg {flags} --keep-direction"))[0][2];
    let start_of_the_other = folder.ink(&format!("optimize other.svg {flags} --keep-direction"))[0][0];
    assert_near(corner_of_the_ell, start_of_the_other, 0.002);
}

#[test]
fn copies_share_the_page_and_their_layers() {
    let folder = folder();
    let ink = folder.ink("optimize ell.svg --paper 200x100 --margin 2 --copies 2x2 --fit none");
    let copy = |x: f64, y: f64| ELL.map(|[own_x, own_y]| [own_x - 40.0 + x, own_y - 30.0 + y]);
    assert_ink(&ink, &[&copy(50.0, 25.0), &copy(150.0, 25.0), &copy(50.0, 75.0), &copy(150.0, 75.0)]);
    assert_eq!(folder.labels("out.svg").len(), 1);
    assert!(folder.run("optimize ell.svg --copies 6x1 --fit none -o x.svg").contains("the copies overlap"));
    folder.fails("optimize ell.svg --copies 100x100 -o y.svg", 1, "over the limit of 400 copies");
}

#[test]
fn shading_is_spaced_for_the_pen_at_any_scale_and_slant() {
    let folder = folder();
    folder.write(
        "grey.svg",
        sheet(r##"<rect x="80" y="30" width="40" height="40" fill="#999" stroke="none"/>"##),
    );
    let mm_per_mm2 = |flags: &str, side_mm: f64| {
        let ink = folder.ink(&format!("optimize grey.svg --fills hatch {flags}"));
        (ink::length(&ink) - 4.0 * side_mm) / (side_mm * side_mm)
    };
    let plain = mm_per_mm2("", 40.0);
    assert_near(
        [mm_per_mm2("--scale 50%", 20.0) / plain, mm_per_mm2("--scale 1.5 --rotate 20", 60.0) / plain],
        [1.0; 2],
        0.08,
    );
}

#[test]
fn ink_that_is_pushed_off_the_page_is_measured() {
    let folder = folder();
    let said = folder.run("optimize ell.svg --offset 152.5,0 -o out.svg");
    assert!(
        said.contains("12.5 mm past the right edge") && said.contains("12.5 mm of line was cut"),
        "{said}"
    );
    assert_near(ink::bounds(&ink::of_svg(&folder.text("out.svg"))), [172.5, 20.0, 200.0, 40.0], 0.01);
    let said = folder.run("truchet --paper a6 --offset 0,-60 -o out.png --width 50");
    assert!(said.contains("mm past the top edge"), "{said}");
    // A margin that is too wide for the page matters only to a layout.
    assert!(folder.run("optimize ell.svg --margin 60 -o out.svg").contains("--margin has no effect"));
    folder.fails("optimize ell.svg --scale 10 --strict -o none.svg", 1, "past the left edge");
}

#[test]
fn an_empty_crop_and_bad_values_write_nothing() {
    let folder = folder();
    folder.fails(
        "optimize ell.svg --crop 100,50,20x20 -o x.svg",
        1,
        "the drawing lies within 20.0,20.0,40.0x20.0mm",
    );
    folder.fails("optimize ell.svg --crop 25,22,10x10 -o x.png", 1, "no ink in this area");
    folder.fails("truchet --crop 0,0,5x5 -o x.gif", 2, "no ink in this area");
    folder.fails("optimize ell.svg --crop 10,10,0x5 -o x.svg", 2, "is empty");
    folder.fails("optimize ell.svg --scale 0 -o x.svg", 2, "is not a scale");
    folder.fails("optimize ell.svg --copies 4 -o x.svg", 2, "like 4x1 or 2x2");
    folder.fails("optimize ell.svg --offset 5 -o x.svg", 2, "is not two lengths");
}

#[test]
fn layers_are_picked_by_number_name_or_colour_and_keep_their_places() {
    let folder = folder();
    let layers = [
        layer("1 sky", "blue", "M10 10H90"),
        layer("hills", "red", "M10 50H190"),
        layer("7 sea", "teal", "M10 90H50"),
    ];
    folder.write("three.svg", sheet(&layers.concat()));
    for (wanted, right) in
        [("7,1", &["7 sea", "1 sky"][..]), ("HILLS", &["2 hills"]), ("red,2", &["2 hills"])]
    {
        folder.ink(&format!("optimize three.svg --only-layers {wanted}"));
        assert_eq!(folder.labels("out.svg"), right);
    }
    let alone = folder.ink("optimize three.svg --paper a4 --rotate 90 --only-layers sea");
    let whole = folder.ink("optimize three.svg --paper a4 --rotate 90");
    assert!(ink::samples(&alone).all(|point| ink::clearance(point, &whole) < 0.002));
    folder.run("optimize three.svg --only-layers hills --split-layers -o part.svg");
    assert_eq!(folder.labels("part-2-hills.svg"), ["2 hills"]);
    folder.run("optimize three.svg --only-layers hills --machine hp7475a -o out.hpgl");
    assert!(folder.text("out.hpgl").contains("SP2;") && !folder.text("out.hpgl").contains("SP1;"));
    folder.fails(
        "optimize three.svg --only-layers 3 -o x.svg",
        2,
        "no layer `3`; the plot has `1 sky`, `2 hills`, `7 sea`",
    );
}

#[test]
fn the_layers_of_a_generator_add_up_to_its_plot() {
    let folder = folder();
    let art = "truchet --paper a6 --columns 5";
    let whole = ink::length(&folder.ink(art));
    let count = folder.labels("out.svg").len();
    let parts: f64 =
        (1..=count).map(|nth| ink::length(&folder.ink(&format!("{art} --only-layers {nth}")))).sum();
    assert!(count > 1 && (parts / whole - 1.0).abs() < 0.001);
    folder.run(&format!("{art} --only-layers 2 --frames 2 --width 60 --strict -o out.gif"));
}

#[test]
fn a_time_is_for_all_the_layers_when_one_is_plotted_alone() {
    let folder = folder();
    let layers = |flags: &str| {
        folder.run(&format!("tree --paper a6 --margin 8 --max-time 4min {flags} -o plot.json"));
        folder.json("plot.json")["layers"].clone()
    };
    let [whole, alone] = ["", "--only-layers 2"].map(layers);
    let length =
        |layer: &serde_json::Value| ink::length(&serde_json::from_value(layer["paths"].clone()).unwrap());
    assert_eq!(alone[0]["name"], whole[1]["name"]);
    assert_near([length(&alone[0]) / length(&whole[1])], [1.0], 0.01);
}

#[test]
fn a_slanted_signature_stays_in_its_corner() {
    let ink = folder().ink("text Hello --paper a6 --margin 8 --text-at bottom --text-align right --rotate 5");
    let [_, _, right, bottom] = ink::bounds(&ink);
    assert!((96.0..97.01).contains(&right) && (139.0..140.01).contains(&bottom), "{right} {bottom}");
}

#[test]
fn a_generator_is_turned_as_its_own_plot_would_be() {
    let folder = folder();
    let art = "lsystem --preset plant-a --iterations 2 --paper a6 --art-version 1";
    let upright = folder.ink(art);
    let [left, top, right, bottom] = ink::bounds(&upright);
    let turned = folder.ink(&format!("{art} --rotate 180 --save-recipe turned.json"));
    let right_answer = ink::mapped(&upright, |[x, y]| [left + right - x, top + bottom - y]);
    assert!(ink::gap(&turned, &right_answer) < 0.06);
    assert_eq!(folder.ink("render turned.json"), turned);
    // On its side it is too wide, and shrinks to the margins.
    let [left, _, right, _] = ink::bounds(&folder.ink(&format!("{art} --rotate 90")));
    assert_near([left, right], [15.0, 90.0], 0.06);
}

#[test]
fn a_picture_of_a_turned_photograph_is_the_same_as_an_image_and_as_an_svg() {
    let folder = folder();
    let left_is_black = pictures::painted(200, 100, |x, _| if x < 0.5 { [0.0; 3] } else { [1.0; 3] });
    folder.write("half.png", pictures::png(left_is_black));
    let art = "photo half.png --paper square --rotate 90 --crop 15,60,180x45 --scale 1";
    folder.run(&format!("{art} --look picture --width 210 -o out.png -o picture.svg"));
    folder.run(&format!("{art} -o plot.svg"));
    // The crop is 180 x 45 round 105,82.5, so its black half comes to lie above that point.
    let image = image::load_from_memory(&folder.bytes("out.png")).unwrap().to_luma8();
    assert_eq!(
        [(105, 40), (105, 120), (70, 40)].map(|(x, y)| image.get_pixel(x, y)[0] < 40),
        [true, false, false]
    );
    for name in ["picture.svg", "plot.svg"] {
        let shown = Inked::of(&folder.bytes(name));
        let areas = [[90.0, 10.0, 30.0, 60.0], [90.0, 95.0, 30.0, 60.0], [40.0, 10.0, 38.0, 60.0]];
        assert_eq!(areas.map(|area| shown.darkness(area) > 0.5), [true, false, false], "{name}");
    }
    assert!(!folder.run("render picture.svg -o again.png --width 50").contains("was edited"));
}

#[test]
fn notes_go_with_their_drawing_and_each_cell_of_a_sheet_has_its_layout() {
    let folder = folder();
    folder.write(
        "noted.svg",
        sheet(&[layer("1 ink", "black", "M20 20V40H60"), layer("% guide", "red", "M20 20H60")].concat()),
    );
    let ink = folder.ink("optimize noted.svg --offset 10,0");
    assert_ink(&ink, &[&ELL.map(|[x, y]| [x + 10.0, y]), &[[30.0, 20.0], [70.0, 20.0]]]);

    let cells = folder.ink("text I --text-size 40 --vary rotate=0,90 --grid 2x1 --effort none");
    let is_upright = |stroke: &Vec<Xy>| (stroke[0][0] - stroke[stroke.len() - 1][0]).abs() < 0.01;
    assert_eq!(cells.iter().map(is_upright).collect::<Vec<_>>(), [true, false]);
}
