//! `-h` fits one screen, `--help` has everything, and both open with an example that works.

#![cfg(feature = "cli")]

use crate::common::{Folder, words};

const SCREEN_LINES: usize = 24;
const SCREEN_COLUMNS: usize = 80;

/// As `--help` lists them.
fn commands(folder: &Folder) -> Vec<String> {
    let help = folder.printed("--help");
    let rows = help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names = rows.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names: Vec<String> = names.filter(|name| !["help", ""].contains(name)).map(String::from).collect();
    assert!(names.len() >= 18, "{help}");
    names
}

/// The command lines that follow its first paragraph, each joined up again and without `inkgrove`.
fn examples(help: &str) -> Vec<String> {
    let paragraph = help.split("\n\n").nth(1).unwrap().replace(" \\\n   ", "");
    assert!(paragraph.starts_with("Example"), "{help}");
    paragraph.lines().skip(1).map(|line| line.strip_prefix("  inkgrove ").unwrap().into()).collect()
}

/// The long flags that start a row.
fn flags(help: &str) -> Vec<&str> {
    let rows = help.lines().filter(|line| line.starts_with("  -") || line.starts_with("      --"));
    let names = rows.filter_map(|row| row.split_whitespace().take(2).find(|word| word.starts_with("--")));
    names.map(|name| name.split('[').next().unwrap()).collect()
}

#[test]
fn every_short_help_fits_a_screen_and_points_to_the_long_one() {
    let folder = Folder::new();
    for command in commands(&folder).iter().map(String::as_str).chain([""]) {
        let help = folder.printed(&format!("{command} -h"));
        assert!(help.lines().count() <= SCREEN_LINES, "{help}");
        assert!(help.lines().all(|line| line.chars().count() <= SCREEN_COLUMNS), "{help}");
        assert!(help.lines().last().unwrap().contains("--help`"), "{help}");
        assert!(!help.contains('\u{1b}'), "{help}");
    }
}

#[test]
fn a_guess_at_a_name_is_told_the_real_one() {
    let folder = Folder::new();
    folder.write("mine.json", folder.printed("list machines grbl-servo").as_bytes());
    for (guess, answer) in [
        ("optimize in.svg --mirror -o x.svg", "use --flip horizontal"),
        ("optimise in.svg --repeat 2x2 -o x.svg", "use --copies 2x2"),
        ("tree --refill=20m -o x.svg", "use --pause-every 20m"),
        ("resume in.gcode --line 40", "use --from line:4211"),
        ("optimize in.svg out.svg", "write to it with -o"),
        ("coral -o x.svg", "use `inkgrove reaction`"),
        ("tree --machine mine -o x.svg", "did you mean `mine.json`?"),
        ("stats in.svg --mirror", "unexpected argument '--mirror'"),
    ] {
        folder.fails(guess, 2, answer);
    }
}

#[test]
fn the_overview_names_every_command() {
    let folder = Folder::new();
    let overview = folder.printed("-h");
    let cells = overview.lines().filter_map(|line| line.strip_prefix("  ")?.split_once("  "));
    let mut named: Vec<&str> = cells.flat_map(|(names, _)| names.split(", ")).collect();
    let mut commands = commands(&folder);
    named.sort();
    commands.sort();
    assert_eq!(named, commands);
    folder.fails("", 2, &overview);
}

#[test]
fn the_help_command_gives_the_long_help() {
    let folder = Folder::new();
    for command in ["", "tree", "render", "compose", "stats"] {
        assert_eq!(folder.printed(&format!("help {command}")), folder.printed(&format!("{command} --help")));
    }
    assert_eq!(folder.printed("tree --seed 2 -qh"), folder.printed("tree -h"));
    assert_eq!(folder.printed("optimise -h"), folder.printed("optimize -h"));
}

#[test]
fn both_helps_open_with_the_same_examples_and_they_parse() {
    let folder = Folder::new();
    for command in commands(&folder).iter().map(String::as_str).chain([""]) {
        let shown = examples(&folder.printed(&format!("{command} -h")));
        assert_eq!(shown, examples(&folder.printed(&format!("{command} --help"))));
        assert!(!shown.is_empty());
        for example in shown {
            assert!(example.starts_with(command), "{example}");
            // Arguments are read in order, so a wrong one would be refused before `-h` is reached.
            let without_redirection = example.split(" > ").next().unwrap();
            folder.printed(&format!("{without_redirection} -h"));
        }
    }
    folder.fails("tree --no-such-flag -h", 2, "--no-such-flag");
}

#[test]
fn a_short_help_shows_the_options_that_matter() {
    let folder = Folder::new();
    for (command, wanted) in [
        (
            "tree",
            "--preset --species --season --scenery --seed --style --paper --text --pens --max-time --look --machine",
        ),
        (
            "photo",
            "--preset --brightness --contrast --drop-background --technique --paper --pens --max-time --machine",
        ),
        ("text", "--text-size --text-align --font --paper --landscape --pens --machine"),
        ("render", "--seed --style --paper --pens --max-time --look --machine --save-recipe"),
        (
            "optimize",
            "--paper --rotate --copies --only-layers --pens --fills --hide --technique --svg-text --effort --machine --split-layers",
        ),
        ("compose", "--grid --place --paper --landscape --text --pens --max-time --machine"),
        ("stats", "--machine --layers --pens --json"),
        ("resume", "--from --machine"),
        ("test-sheet", "--machine --pens --split-layers"),
    ] {
        assert_eq!(flags(&folder.printed(&format!("{command} -h"))), words(wanted), "{command}");
    }
}

#[test]
fn the_long_help_has_every_flag_that_is_completed() {
    let folder = Folder::new();
    let script = folder.printed("completions fish");
    // `render` also takes the flags of every generator, and says so in place of listing them.
    for command in commands(&folder).iter().filter(|command| *command != "render") {
        let help = folder.printed(&format!("{command} --help"));
        let own = script.lines().filter(|line| line.contains(&format!("using_subcommand {command}\"")));
        let mut completed: Vec<String> = own
            .filter_map(|line| Some(format!("--{}", line.split(" -l ").nth(1)?.split(' ').next()?)))
            .collect();
        let mut listed = flags(&help);
        completed.sort();
        listed.sort();
        assert_eq!(listed, completed, "{command}");
    }
}

#[test]
fn pens_and_words_that_are_given_twice_add_up() {
    let folder = Folder::new();
    let piece = "truchet --columns 3 --paper a6 -o - --format svg";
    assert!(
        folder.printed(&format!("{piece} --pens black:0.3 --pens red:0.8 --text one --text two"))
            == folder.printed(&format!("{piece} --pens black:0.3,red:0.8 --text 'one\ntwo'"))
    );
}

#[test]
fn the_summary_says_which_pens_and_paper_to_load() {
    let folder = Folder::new();
    let said = folder.run("tree --species cherry --paper a6 --pens black:0.3,red:0.8 -o x.gcode -o x.png");
    assert!(said.contains("widths     0.3 mm for 1; 0.8 mm for 2\n"), "{said}");
    assert!(said.contains("the image shows the picture; --look plot"), "{said}");
    assert!(folder.run("reaction --steps 500 --paper a6 -o x.svg").contains("for dark paper, #06222e"));
}
