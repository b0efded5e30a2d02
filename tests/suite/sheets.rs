//! Sweeps, into frames and onto one page.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink};

const KOCH: &str = "lsystem --rule 'F -> F+F-F-F+F' --iterations 2 --style ink";

#[test]
fn each_frame_of_a_sweep_is_the_still_of_its_value() {
    for (sweep, options) in [
        ("angle=45..120 --frames 4", &["--angle 45", "--angle 70", "--angle 95", "--angle 120"][..]),
        ("iterations=3..1", &["--iterations 3", "--iterations 2", "--iterations 1"]),
        ("Margin=1cm,1in", &["--margin 10", "--margin 25.4"]),
        (
            "seed=5,9 --vary mirror=no,yes",
            &["--seed 5", "--seed 5 --mirror", "--seed 9", "--seed 9 --mirror"],
        ),
    ] {
        let folder = Folder::new();
        folder.run(&format!("{KOCH} --vary {sweep} -o frames/%d.svg"));
        assert_eq!(folder.names("frames").len(), options.len());
        for (i, option) in options.iter().enumerate() {
            assert_eq!(
                folder.text(&format!("frames/{i}.svg")),
                folder.printed(&format!("{KOCH} {option} -o - --format svg")),
                "{option}"
            );
        }
    }
}

#[test]
fn a_flag_picks_one_cell_of_a_stored_sheet() {
    let folder = Folder::new();
    folder.run("truchet --columns 3 --vary seed=1..6 --grid 3x2 --captions -o sheet.svg");
    let right = folder.printed("truchet --columns 3 --seed 4 -o - --format svg");
    assert_eq!(folder.printed("render sheet.svg --seed 4 -o - --format svg"), right);
}

#[test]
fn a_sheet_keeps_the_pens_in_the_order_of_the_style() {
    // The first cell has no trails yet, so it needs only the last of these.
    let said = Folder::new().run("life --size 20 --vary steps=0,32 -o sheet.svg");
    assert!(said.contains("(1 violet, 2 magenta, 3 gold)"), "{said}");
}

#[test]
fn two_sweeps_give_rows_and_columns() {
    let folder = Folder::new();
    folder.run(&format!("{KOCH} --vary iterations=1..2 --vary angle=50,60,70 -o sheet.svg"));
    let mut cells = ink::of_svg(&folder.text("sheet.svg"));
    // The lower half of the page second, and each half from the left.
    cells.sort_by_key(|cell| (cell[0][1] > 148.5, cell[0][0] as u32));
    assert_eq!(cells.iter().map(Vec::len).collect::<Vec<_>>(), [6, 6, 6, 26, 26, 26]);
    let bounds: Vec<_> = cells.iter().map(|cell| ink::bounds(&vec![cell.clone()])).collect();
    assert!(bounds[0][2] < bounds[1][0] && bounds[1][2] < bounds[2][0] && bounds[2][3] < bounds[5][1]);
}

#[test]
fn an_animation_on_a_sheet_gets_marks_and_captions_inside_the_margin() {
    let folder = Folder::new();
    let strokes = |options: &str| {
        ink::of_svg(&folder.printed(&format!(
            "truchet --columns 3 --grid 3x2 --art-version 1 --effort none {options} -o - --format svg"
        )))
    };
    let (plain, marked, full) = (strokes(""), strokes("--marks"), strokes("--marks --captions"));
    assert_eq!(marked.len(), plain.len() + 6 * 4 * 2);
    // The digits 1 to 6, of which 1 and 3 take two strokes.
    assert_eq!(full.len(), marked.len() + 8);
    let [left, top, right, bottom] = ink::bounds(&full);
    assert!(left.min(top) >= 15.0 && right <= 195.0 && bottom <= 282.0);
}

#[test]
fn a_sweep_that_makes_no_sense_says_why() {
    for (options, code, wanted) in [
        ("--vary angel=1..2", 2, "did you mean `angle`"),
        ("--vary angle", 2, "NAME=FROM..TO"),
        ("--vary angle=a..b", 2, "`a` is not"),
        ("--vary style=ink..print", 2, "not a range of numbers"),
        ("--vary style=in.json", 2, "unknown style"),
        ("--vary grammar=a,b", 2, "cannot vary"),
        ("--vary seed=1,2,3 --grid 2x1", 2, "too small"),
        ("--vary seed=1,2 --animate growth", 2, "either this or --vary"),
        ("--vary seed=1..999999999", 1, "10,000 frames"),
        ("--vary heading=0..1 --vary angle=1..2 --vary seed=1,2", 2, "or two different ones"),
        ("--grid 99x99", 1, "400 cells"),
    ] {
        Folder::new().fails(&format!("{KOCH} {options} -o a.png"), code, wanted);
    }
}

/// The strokes in the left and the right half of an A4 sheet.
fn halves(line: &str) -> [ink::Strokes; 2] {
    let strokes =
        ink::of_svg(&Folder::new().printed(&format!("{line} --grid 2x1 -o - --format svg --strict")));
    <[_; 2]>::from(strokes.into_iter().partition(|stroke| stroke[0][0] < 105.0))
}

#[test]
fn each_cell_is_optimised_with_its_own_options() {
    let comb =
        "lsystem --rule 'F -> F[+F]F' --angle 90 --iterations 5 --taper=false --style ink --art-version 1";
    for (option, values) in [("effort", ["none", "normal"]), ("retrace", ["0", "30"])] {
        let swept = halves(&format!("{comb} --vary {option}={}", values.join(","))).map(|cell| cell.len());
        let alone = [0, 1].map(|cell| {
            let value = values[cell];
            halves(&format!("{comb} --{option} {value} --vary heading=90,90"))[cell].len()
        });
        assert_eq!(swept, alone, "{option}");
        assert!(swept[0] > swept[1], "{option}: {swept:?}");
    }
    let tiles = "truchet --columns 3 --art-version 1";
    let [fine, coarse] = halves(&format!("{tiles} --vary tolerance=0.01,2")).map(|cell| cell.concat().len());
    assert!(fine > 2 * coarse, "{fine} and {coarse} points");
}

#[test]
fn the_cells_of_the_pen_at_work_are_shaded_at_their_own_size() {
    let tiles = "truchet --columns 3 --tiles triangles --technique hatch";
    let [half_done, done] = halves(&format!("{tiles} --animate draw")).map(|cell| ink::length(&cell));
    let [still, _] = halves(&format!("{tiles} --vary seed=1,2")).map(|cell| ink::length(&cell));
    assert!(
        (done / still - 1.0).abs() < 0.05 && half_done < 0.7 * done,
        "{half_done}, {done} and {still} mm"
    );
}
