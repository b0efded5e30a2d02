//! Fills, wide lines and hidden lines, judged by where the ink lands.

use inkgrove::{FillRule, Machine, Optimizer, Page, PenWork, Point, Scene, Style};

use crate::common::ink::{self, Strokes, Xy};

/// A 0.5 mm pen. `role` holds the keys under test.
fn style(role: &str) -> Style {
    let text = format!(
        r##"{{"version": 1, "paper": "#fff", "pens": [{{"name": "a", "color": "#000", "width_mm": 0.5}}, {{"name": "b", "color": "#f00", "width_mm": 0.5}}],
            "roles": {{"line": {{"ramp": ["#000"], "pens": ["b"]}}, "test": {{"ramp": ["#000"], "pens": ["a"], "cover": [0, 1], {role}}}}}}}"##
    );
    Style::from_json(&text).unwrap()
}

fn points(points: &[Xy]) -> Vec<Point> {
    points.iter().map(|&[x, y]| Point::new(x, y)).collect()
}

fn square(from: f64, to: f64) -> Vec<Point> {
    points(&[[from, from], [to, from], [to, to], [from, to]])
}

fn drawn(role: &str, add: impl FnOnce(&mut Scene)) -> Strokes {
    let mut scene = Scene::new(Page::A4);
    add(&mut scene);
    let plot = Optimizer::default()
        .optimize(PenWork::default().plot(&scene, &style(role)).unwrap().0, &Machine::default());
    plot.layers()
        .iter()
        .flat_map(|layer| layer.strokes())
        .map(|stroke| stroke.iter().map(|p| [p.x, p.y]).collect())
        .collect()
}

/// How far a point is from the centre of the squares, in the measure in which they are circles.
fn reach([x, y]: Xy) -> f64 {
    (x - 50.0).abs().max((y - 50.0).abs())
}

#[test]
fn every_fill_stays_in_its_shape_and_inks_the_share_that_its_tone_asks() {
    for fills in ["hatch", "crosshatch", "contour"] {
        for (rule, hole) in [(FillRule::EvenOdd, 10.0), (FillRule::NonZero, 0.0)] {
            for tone in [0.2, 0.5] {
                let role = format!(r#""fills": "{fills}", "outlined": false"#);
                let strokes = drawn(&role, |scene| {
                    scene.add_cell(vec![square(10.0, 90.0), square(40.0, 60.0)], rule, "test", tone)
                });
                let (nearest, farthest) = ink::samples(&strokes)
                    .map(reach)
                    .fold((99.0_f64, 0.0_f64), |(a, b), r| (a.min(r), b.max(r)));
                assert!(
                    farthest < 39.76 && (hole..hole + 2.6).contains(&nearest),
                    "{fills} {rule:?}: {nearest} to {farthest}"
                );
                let laid = ink::length(&strokes) * 0.5 / (6400.0 - 4.0 * hole * hole);
                let cover = if fills == "crosshatch" { laid - laid * laid / 4.0 } else { laid };
                assert!((cover / f64::from(tone) - 1.0).abs() < 0.2, "{fills} {rule:?} {tone}: {cover}");
            }
        }
    }
}

#[test]
fn the_hatching_of_a_convex_shape_is_one_zigzag() {
    let strokes = drawn(r#""fills": "hatch", "outlined": false, "hatch_angle": 0"#, |scene| {
        scene.add_cell(vec![square(10.0, 90.0)], FillRule::NonZero, "test", 0.5);
    });
    assert_eq!((strokes.len(), strokes[0].len()), (1, 160));
}

#[test]
fn outlines_of_wide_lines_merge_where_they_meet() {
    let strokes = drawn(r#""wide": "outline""#, |scene| {
        scene.add_line(points(&[[20.0, 50.0], [80.0, 50.0]]), 10.5, "test", 0.0);
        scene.add_line(points(&[[50.0, 20.0], [50.0, 80.0]]), 10.5, "test", 0.0);
    });
    assert_eq!(strokes.len(), 1);
    assert!((ink::length(&strokes) - (8.0 * 25.0 + 20.0 * std::f64::consts::PI)).abs() < 0.1);
}

#[test]
fn solid_passes_leave_no_gap_and_do_not_spill() {
    let spine = vec![vec![[20.0, 20.0], [50.0, 20.0], [60.0, 50.0]]];
    for width in [0.4, 0.8, 1.0, 1.3, 1.9, 2.4, 6.0] {
        let strokes =
            drawn(r#""wide": "solid""#, |scene| scene.add_line(points(&spine[0]), width, "test", 0.0));
        let half = (width / 2.0 - 0.25_f64).max(0.0);
        assert!(ink::samples(&strokes).all(|point| ink::clearance(point, &spine) < half + 0.02), "{width}");
        let across = (-20..=20).map(|step| [35.0, 20.0 + half * f64::from(step) / 20.0]);
        assert!(across.into_iter().all(|point| ink::clearance(point, &strokes) < 0.26), "{width}");
        assert!(ink::length(&strokes) * 0.5 < 1.8 * ink::length(&spine) * width.max(0.5), "{width}");
    }
}

#[test]
fn a_cell_hides_what_is_under_it_in_any_layer_but_not_what_is_over_it() {
    let strokes = drawn(r#""fills": "ignore", "hides": true"#, |scene| {
        scene.add_line(points(&[[0.0, 50.0], [100.0, 50.0]]), 0.0, "line", 0.0);
        scene.add_cell(vec![square(20.0, 80.0), square(40.0, 60.0)], FillRule::EvenOdd, "test", 0.0);
        scene.add_line(points(&[[0.0, 30.0], [100.0, 30.0]]), 0.0, "line", 0.0);
    });
    let right = [(0.0, 20.0, 50.0), (40.0, 60.0, 50.0), (80.0, 100.0, 50.0), (0.0, 100.0, 30.0)];
    assert!(ink::gap(&strokes, &right.map(|(from, to, y)| vec![[from, y], [to, y]]).to_vec()) < 1e-3);
}

#[test]
fn ink_off_the_page_is_cut_with_a_warning_and_a_bad_number_is_an_error() {
    let (mut scene, style) = (Scene::new(Page::A4), Style::named("ink").unwrap());
    scene.add_line(points(&[[200.0, 5.0], [230.0, 5.0]]), 0.0, "line", 0.0);
    let (plot, warnings) = PenWork::default().plot(&scene, &style).unwrap();
    assert_eq!(Machine::default().estimate(&plot).draw_mm, 10.0);
    assert!(warnings[0].to_string().contains("1 stroke ran off the page, and 20.0 mm"));
    scene.add_line(points(&[[f64::NAN, 5.0]]), 0.0, "line", 0.0);
    assert!(PenWork::default().plot(&scene, &style).unwrap_err().to_string().contains("mark 2"));
}
