use serde_json::{Value, json};

use super::options::{Edges, Life};
use super::rule::LifeRule;
use super::universe::Universe;
use crate::animation::Animation;
use crate::error::Result;
use crate::generate::lattice::assert_same_everywhere;
use crate::generate::tests::scenes;
use crate::generate::{Conditions, GeneratorEntry, Piece};
use crate::progress::NoProgress;
use crate::random::Random;
use crate::scene::{Look, Scene, Shape};
use crate::services::Services;

const GLIDER: &str = "x = 3, y = 3, rule = B3/S23\nbo$2bo$3o!";
const GUN: &str =
    "24bo$22bobo$12b2o6b2o12b2o$11bo3bo4b2o12b2o$2o8bo5bo3b2o$2o8bo3bob2o4bobo$10bo5bo7bo$11bo3bo$12b2o!";
const GLIDERS: [&str; 11] = [
    GLIDER,
    "#N Glider\n#C A remark\n\nx=9,y=1\n\nbo$2b\no$\n3o",
    "X = 3, Y = 3, RULE = b3/s23\nBO$2BO$3O!\nand then some prose",
    "3$b o$2bo$3o!",
    "x = 3, y = 3, rule = Life\n.A$2.A$3A!",
    "!Name: Glider\n\n.O\n..O  \nOOO\n\n",
    ".o.\n..o\nooo",
    "#Life 1.05\n#D A remark\n#N\n#P -1 -1\n.*\n\n..*\n#P -1 1\n***",
    "\n#life 1.06\n0 -1\n1 0\n\n-1 1\n0 1\n1\t1",
    "#MCell 2.0\n#GAME Life\n#RULE 23/3\n#L .A$..A$\n#L 3A",
    "#r 23/3\nx = 3, y = 3\nbo$2bo$3o!",
];

fn grow(options: &Value) -> Result<Box<dyn Piece>> {
    (GeneratorEntry::of::<Life>().grow)(options, None, &Conditions::a4(1), Services::NONE)
}

fn population(pattern: &str, size: &str, steps: u32) -> u64 {
    let piece = grow(&json!({"pattern": pattern, "size": size, "steps": steps, "edges": "dead"})).unwrap();
    let outcome = piece.outcome(Services::NONE).unwrap();
    assert_eq!(outcome.warnings.is_empty(), outcome.facts[1].1 != 0);
    outcome.facts[1].1.as_u64().unwrap()
}

fn saved(options: Value) -> String {
    let mut bytes = Vec::new();
    grow(&options).unwrap().save("pattern", &mut bytes, Services::NONE).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn tones(scene: Scene) -> Vec<f32> {
    let Shape::Grid(grid) = &scene.marks[0].shape else { panic!("not a grid") };
    grid.values.clone()
}

fn soup(columns: usize, rows: usize, rule: LifeRule, edges: Edges) -> Universe {
    let (mut universe, mut random) = (Universe::new(columns, rows, rule, edges), Random::new(7));
    (0..columns * rows)
        .for_each(|i| universe.set(i % columns, i / columns, 1, u8::from(random.chance(0.35))));
    universe
}

fn states(universe: &Universe, rows: usize) -> Vec<Vec<u8>> {
    (0..rows).map(|y| universe.states(y).collect()).collect()
}

/// The reference implementation of one step, a cell at a time.
fn reference_step(cells: &[Vec<u8>], rule: LifeRule, edges: Edges) -> Vec<Vec<u8>> {
    let (columns, rows) = (cells[0].len() as isize, cells.len() as isize);
    let is_alive = |x: isize, y: isize| {
        let inside = (0..columns).contains(&x) && (0..rows).contains(&y);
        (inside || edges == Edges::Wrap)
            && cells[y.rem_euclid(rows) as usize][x.rem_euclid(columns) as usize] == 1
    };
    let next = |x: isize, y: isize| {
        let count = (0..9).filter(|&i| i != 4 && is_alive(x + i % 3 - 1, y + i / 3 - 1)).count();
        match cells[y as usize][x as usize] {
            0 => (rule.birth >> count & 1) as u8,
            1 if rule.survival >> count & 1 == 1 => 1,
            state => ((u16::from(state) + 1) % rule.states) as u8,
        }
    };
    (0..rows).map(|y| (0..columns).map(|x| next(x, y)).collect()).collect()
}

#[test]
fn famous_patterns_have_their_known_populations() {
    assert_eq!(population("b2o$2o$bo!", "600x600", 1103), 116);
    assert_eq!(population("bo$3bo$2o2b3o!", "2560x2600", 5206), 633);
    assert_eq!([129, 130].map(|steps| population("6bo$2o$bo3b3o!", "70x70", steps)), [2, 0]);
    assert_eq!([0, 1, 10].map(|k| population(GUN, "220x220", 30 * k)), [36, 41, 86]);
}

#[test]
fn the_kernel_agrees_with_the_reference() {
    for rule in ["life", "highlife", "day-and-night", "B1/S08", "/2/3", "345/2/4", "3458/37/5", "2/13/21"] {
        let rule = LifeRule::parse(rule).unwrap();
        for (columns, rows) in [(1, 1), (2, 3), (63, 5), (64, 40), (65, 4), (256, 3), (300, 7)] {
            for edges in [Edges::Wrap, Edges::Dead] {
                let mut universe = soup(columns, rows, rule, edges);
                let expected =
                    (0..23).fold(states(&universe, rows), |cells, _| reference_step(&cells, rule, edges));
                universe.advance(23, &NoProgress).unwrap();
                assert_eq!(states(&universe, rows), expected, "{rule} {columns}x{rows} {edges:?}");
            }
        }
    }
}

#[test]
fn threads_and_vector_units_give_the_same_cells() {
    for (rule, edges) in [("life", Edges::Wrap), ("345/2/4", Edges::Dead)] {
        let start = soup(700, 1501, LifeRule::parse(rule).unwrap(), edges);
        assert_same_everywhere(|level| {
            let mut universe = start.clone();
            universe.lattice.level = level;
            universe.advance(70, &NoProgress).unwrap();
            states(&universe, 1501)
        });
    }
}

#[test]
fn every_format_reads_the_same_and_is_centred() {
    for text in GLIDERS {
        let expected = "x = 7, y = 7, rule = B3/S23:T7,7\n2$3bo$4bo$2b3o!\n";
        assert_eq!(saved(json!({"pattern": text, "size": "7x7", "steps": 0})), expected, "{text}");
    }
    assert!(saved(json!({"pattern": "!\nO\n\nO", "size": "1x3", "steps": 0})).ends_with("\no2$o!\n"));
}

#[test]
fn a_saved_grid_resumes_where_it_stopped() {
    for rule in ["B36/S23:P37,21", "345/2/4:T70,9", "23/3/200:T30,30"] {
        let halfway = saved(json!({"rule": rule, "steps": 30}));
        assert!(halfway.lines().all(|line| line.len() <= 70));
        assert_eq!(saved(json!({"pattern": halfway, "steps": 9})), saved(json!({"rule": rule, "steps": 39})));
    }
}

#[test]
fn errors_name_their_cause() {
    for (options, cause) in [
        (json!({"pattern": GUN, "size": "30x30"}), "36x9 cells, too large for a grid of 30x30"),
        (json!({"pattern": "x = 1, y = 1\n2o$o?o!"}), "line 2, column 5: `?` is not RLE"),
        (
            json!({"pattern": "x = 1, y = 1, rule = B2/S34H\no!"}),
            "line 1, column 22: `B2/S34H` needs the hex",
        ),
        (json!({"pattern": "!\n.O\n.Q"}), "line 3, column 2"),
        (json!({"pattern": "#Life 1.06\n1 2\n3"}), "line 3"),
        (json!({"pattern": "x = 1, y = 1\n99999999999999999999o!"}), "too far out"),
        (json!({"pattern": "o99999$99999bo!"}), "needs a grid of 100000x100000"),
        (json!({"pattern": "x = 1, y = 1\n.AC!"}), "state 3"),
        (json!({"pattern": "[M2] (golly 3.3)"}), "macrocell"),
        (json!({"pattern": ""}), "no cells"),
        (json!({"size": "9000x9000"}), "cells in a grid"),
        (
            json!({"size": "8000x8000", "steps": 1_000_000, "density": 0, "pattern": GLIDER}),
            "cells times steps",
        ),
        (json!({"density": 1.5}), "outside the range"),
    ] {
        let error = grow(&options).err().unwrap().to_string();
        assert!(error.contains(cause), "{options}: {error}");
    }
}

#[test]
fn trails_fade_with_age_and_the_last_frame_is_the_still() {
    let options = json!({"pattern": GLIDER, "size": "20x20", "steps": 24, "trail": 5});
    let still = tones(grow(&options).unwrap().still(Look::Picture, Services::NONE).unwrap());
    let mut levels: Vec<u32> = still.iter().map(|tone| tone.to_bits()).collect();
    levels.sort_unstable();
    levels.dedup();
    assert_eq!((levels.len(), still.iter().filter(|&&tone| tone == 1.0).count()), (7, 5));
    for frames in [3, 25] {
        let mut all = scenes(&*grow(&options).unwrap(), Look::Picture, &[Animation::Steps], frames);
        assert_eq!(tones(all.pop().unwrap()), still);
    }
}

/// Set `FUZZ_ROUNDS` for a longer run.
#[test]
fn mangled_patterns_and_rules_never_panic() {
    let fragments: Vec<&str> =
        "é|$|!|\n|#|#P |=|,|:|/|-|yO|yX|p|0|4294967295|536870912| ".split('|').collect();
    let rules =
        ["B3/S23:T60,50", "345/2/4:P9,9", "Brian's Brain", "g4b2s345", "x=2,y=2,rule=23/3/256:P8\npAyO$.B"];
    let seeds: Vec<&str> =
        GLIDERS.into_iter().chain(rules).chain(["#CXRLE Pos=-1,2\nx=1,y=1,rule=Life:P8\no!"]).collect();
    let (mut random, mut accepted) = (Random::new(1), 0);
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
    for _ in 0..rounds {
        let mut letters: Vec<char> = seeds[random.below(seeds.len())].chars().collect();
        for _ in 0..=random.below(4) {
            let at = random.below(letters.len() + 1);
            let end = letters.len().min(at + random.below(3));
            letters.splice(at..end, fragments.get(random.below(fragments.len() + 4)).unwrap_or(&"").chars());
        }
        let text: String = letters.into_iter().collect();
        if let Ok(rule) = LifeRule::parse(&text) {
            assert_eq!(LifeRule::parse(&rule.to_string()), Ok(rule), "{text}");
        }
        let size = Some("8x8".to_owned().try_into().unwrap());
        let options = Life { pattern: Some(text), size, steps: Some(2), ..Life::default() };
        if let Ok(piece) = crate::generate::Generator::grow(&options, &Conditions::a4(1), Services::NONE) {
            piece.save("pattern", &mut Vec::new(), Services::NONE).unwrap();
            accepted += 1;
        }
    }
    assert!(accepted > rounds / 20 && accepted < rounds);
}
