//! The studio's server, spoken to over a socket. `tests/studio/` drives its page in a browser.

#![cfg(feature = "studio")]

mod common;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use common::Folder;
use serde_json::{Value, json};

struct Server {
    child: Child,
    /// Such as `127.0.0.1:7475`.
    host: String,
    folder: Folder,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

impl Server {
    fn start() -> Self {
        let folder = Folder::new();
        folder.run("truchet --seed 9 --save-recipe start.json");
        let mut child =
            folder.command("studio start.json --port 0 --no-open").stderr(Stdio::piped()).spawn().unwrap();
        let said = BufReader::new(child.stderr.take().unwrap()).lines().next().unwrap().unwrap();
        Self { child, host: said.split('/').nth(2).unwrap().into(), folder }
    }

    fn open(&self, line: &str, headers: &str, body: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream.set_read_timeout(Some(std::time::Duration::from_secs(120))).unwrap();
        let request = format!(
            "{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    /// The status and the body.
    fn send(&self, line: &str, headers: &str, body: &str) -> (u16, String) {
        let mut reply = Vec::new();
        self.open(line, headers, body).read_to_end(&mut reply).unwrap();
        let reply = String::from_utf8_lossy(&reply);
        (reply[9..12].parse().unwrap(), reply.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn ask(&self, route: &str, ask: Value) -> (u16, String) {
        self.send(&format!("POST /api/{route}"), &format!("Host: {}", self.host), &ask.to_string())
    }
}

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
