//! The studio's server, spoken to over a socket. `tests/studio/` drives its page in a browser.

#![cfg(feature = "studio")]

use serde_json::{Value, json};

use crate::common::server::Server;

#[test]
fn it_answers_only_its_own_page() {
    let server = Server::start();
    let (host, port) = (&server.host, server.host.strip_prefix("127.0.0.1:").unwrap());
    for (headers, status) in [
        (format!("Host: {host}\r\nOrigin: http://{host}"), 200),
        (format!("Host: localhost:{port}"), 200),
        (format!("Host: rebound.example:{port}"), 403),
        (format!("Host: localhost.example:{port}"), 403),
        (format!("Host: {host}\r\nOrigin: https://other.example"), 403),
        (format!("Host: {host}\r\nOrigin: http://localhost:1"), 403),
        (format!("Host: {host}\r\nOrigin: null"), 403),
    ] {
        assert_eq!(
            [server.send("GET /", &headers, "").0, server.send("POST /api/catalog", &headers, "{}").0],
            [status; 2],
            "{headers}"
        );
    }
}

#[test]
fn it_opens_no_file_applies_the_limits_and_outlives_bad_requests() {
    let server = Server::start();
    server.folder.write("style.json", server.folder.printed("list styles ink"));
    let host = format!("Host: {}", server.host);
    for path in ["/start.json", "/../start.json", "/%2e%2e%2fstart.json"] {
        assert_eq!(server.send(&format!("GET {path}"), &host, "").0, 404);
    }
    assert_eq!(server.send("NONSENSE", &host, "").0, 400);
    assert_eq!(server.send("POST /api/recipe", &host, "{").0, 422);
    for (ask, wanted) in [
        (json!({"generator": "truchet", "set": {"style": "style.json"}}), "unknown style"),
        (json!({"generator": "truchet", "machine": "start.json"}), "unknown machine"),
        (json!({"generator": "truchet", "set": {"report": "new.json"}}), "unknown option"),
        (json!({"generator": "truchet", "set": {"width": "60000"}}), "limit"),
        (
            json!({"generator": "lsystem", "set": {"rule": "F -> F]"}}),
            r#""option":"rule","line":1,"column":7"#,
        ),
        (json!({"drawing": "!"}), "Base64"),
    ] {
        let (status, body) = server.ask("file/png", ask);
        assert!(status == 422 && body.contains(wanted), "{status} {body}");
    }
    assert!(server.ask("catalog", json!({})).1.contains(r#""seed":9"#));
    assert_eq!(server.folder.names(""), ["start.json", "style.json"]);
}

#[test]
fn abandoned_requests_give_way_to_new_ones() {
    let server = Server::start();
    // Each of these would take hours, and there are more of them than the server runs at once.
    let endless = json!({"generator": "truchet", "set": {"frames": "10000", "width": "3000"}}).to_string();
    let streams: Vec<_> = (0..5)
        .map(|_| server.open("POST /api/file/apng", &format!("Host: {}", server.host), &endless))
        .collect();
    assert_eq!(server.send("GET /", &format!("Host: {}", server.host), "").0, 200);
    drop(streams);
    assert_eq!(server.ask("figures", json!({"generator": "truchet"})).0, 200);
}

#[cfg(unix)]
#[test]
fn the_command_line_that_it_shows_makes_the_same_bytes() {
    let server = Server::start();
    let mut own_style = server.folder.json("start.json");
    own_style["style"]["paper"] = "#123456".into();
    for (ask, start) in [
        (
            json!({"generator": "truchet", "preset": "quilt", "set": {"seed": "3"}, "machine": "axidraw"}),
            "inkgrove truchet --preset quilt --seed 3 --machine axidraw",
        ),
        (
            json!({"generator": "lsystem", "set": {"axiom": "-F", "rule": "F -> F'+G\nG -> F-G", "iterations": "3"}}),
            "inkgrove lsystem --axiom -F",
        ),
        (
            json!({"generator": "lsystem", "set": {"grammar": "# it's $HOME\nF -> F+F", "iterations": "2"}}),
            "printf",
        ),
        (json!({"recipe": own_style}), "printf"),
        (
            json!({"generator": "truchet", "set": {"technique": "wave", "pens": "black:0.5,#c22", "pen_width": "0.8", "paper_color": "ivory", "detail": "0.5"}}),
            "inkgrove truchet --technique wave --pens 'black:0.5,#c22' --pen-width 0.8 --paper-color ivory --detail 0.5",
        ),
        (
            json!({"recipe": {"version": 1, "generator": {"truchet": {}}}}),
            "inkgrove truchet --art-version 1 --technique outline",
        ),
    ] {
        let piece: Value = serde_json::from_str(&server.ask("recipe", ask.clone()).1).unwrap();
        let command = piece["command"].as_str().unwrap();
        let script = format!("inkgrove() {{ \"$0\" \"$@\"; }}; {command} -o - --format svg");
        let made = std::process::Command::new("sh")
            .args(["-c", &script])
            .arg(server.folder.command("").get_program())
            .output()
            .unwrap();
        assert!(
            command.starts_with(start) && made.stdout == server.ask("file/svg", ask).1.as_bytes(),
            "{command}"
        );
    }
}

#[test]
fn a_time_is_fitted_as_on_the_command_line_and_never_holds_up_a_picture() {
    let server = Server::start();
    let piece = |max_time: &str| {
        let set = json!({"species": "simple-oak", "paper": "a6", "max_time": max_time});
        json!({"generator": "tree", "set": set, "size": 40})
    };
    let line = "tree --species simple-oak --paper a6 -o tree.svg";
    let max_time = format!("{:.0}s", 0.7 * server.folder.report(line)["after"]["plot_s"].as_f64().unwrap());
    server.folder.run(&format!("{line} --max-time {max_time} --save-recipe tree.json"));
    assert!(server.ask("file/svg", piece(&max_time)).1 == server.folder.text("tree.svg"));
    assert_eq!(server.ask("file/recipe", piece(&max_time)).1, server.folder.text("tree.json"));

    assert_eq!(server.ask("preview/picture", piece("0.01s")).0, 200);
    assert!(server.ask("figures", piece("0.01s")).1.contains("cannot be met"));
}

#[test]
fn a_file_is_known_by_its_content_in_any_encoding() {
    let server = Server::start();
    let fixture =
        |name: &str| std::fs::read_to_string(crate::common::repository("fixtures").join(name)).unwrap();
    let font = r#"<svg><font horiz-adv-x="600"><glyph unicode="I" d="M0 700V0"/></font></svg>"#;
    for (text, kind) in [
        (fixture("recipes/tree.json"), "recipe"),
        (fixture("style.json"), "style"),
        (fixture("machine.json"), "machine"),
        (fixture("sketch.svg"), "drawing"),
        (fixture("grammar.txt"), "grammar"),
        ("X = F[+X]-X\nF = FF\n".into(), "grammar"),
        ("{ A remark }\nKoch {\n angle 6\n axiom F\n F=F+F--F+F\n}\n".into(), "grammar"),
        ("#C From here -> there\nx = 3, y = 1\n3o!\n".into(), "pattern"),
        ("!Name: Glider\n.O.\n..O\nOOO\n".into(), "pattern"),
        ("#Life 1.06\n0 -1\n1 0\n".into(), "pattern"),
        (font.into(), "font"),
        ("12345  1JZ\n12345  3MWRFR[\n".into(), "font"),
    ] {
        let wide: Vec<u8> = text.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &wide] {
            let (status, body) = server.drop_file("nameless", bytes);
            assert!(status == 200 && body.contains(&format!(r#""kind":"{kind}""#)), "{text}: {body}");
        }
    }
    for text in ["Buy more ink.\nAnd paper.", "<html/>", r#"{"name": "x"}"#, "PK\x03\x04\0\0"] {
        assert!(server.drop_file("other", text).1.contains("other: this file is of no kind"), "{text}");
    }
    let (status, body) = server.ask("figures", json!({"files": {"drawing": "start.json"}}));
    assert!(status == 422 && body.contains(r#""option":"files""#), "{body}");
}
