//! The studio's server, started from the binary and spoken to over a socket.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use base64::Engine;
use serde_json::{Value, json};

use super::Folder;

pub struct Server {
    pub child: Child,
    /// Such as `127.0.0.1:7475`.
    pub host: String,
    pub folder: Folder,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn line_of(bytes: &mut &[u8]) -> String {
    let mut line = String::new();
    bytes.read_line(&mut line).unwrap();
    line
}

impl Server {
    pub fn start() -> Self {
        let folder = Folder::new();
        folder.run("truchet --seed 9 --save-recipe start.json");
        let mut child =
            folder.command("studio start.json --port 0 --no-open").stderr(Stdio::piped()).spawn().unwrap();
        let said = BufReader::new(child.stderr.take().unwrap()).lines().next().unwrap().unwrap();
        Self { child, host: said.split('/').nth(2).unwrap().into(), folder }
    }

    pub fn open(&self, line: &str, headers: &str, body: &str) -> TcpStream {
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
    fn exchange(&self, line: &str, headers: &str, body: &str) -> (u16, Vec<u8>) {
        let mut reply = Vec::new();
        self.open(line, headers, body).read_to_end(&mut reply).unwrap();
        let head_end = reply.windows(4).position(|bytes| bytes == b"\r\n\r\n").unwrap() + 4;
        (String::from_utf8_lossy(&reply[9..12]).parse().unwrap(), reply.split_off(head_end))
    }

    pub fn send(&self, line: &str, headers: &str, body: &str) -> (u16, String) {
        let (status, body) = self.exchange(line, headers, body);
        (status, String::from_utf8_lossy(&body).into())
    }

    /// The body of an answer that must be no error.
    pub fn bytes(&self, route: &str, ask: &Value) -> Vec<u8> {
        let (status, body) =
            self.exchange(&format!("POST /api/{route}"), &format!("Host: {}", self.host), &ask.to_string());
        assert_eq!(status, 200, "{route} {ask}: {}", String::from_utf8_lossy(&body));
        body
    }

    /// The head and the image of each part of a live preview.
    pub fn watch(&self, view: &str, ask: &Value) -> Vec<(Value, Vec<u8>)> {
        let chunked = self.bytes(&format!("live/{view}"), ask);
        let mut chunks = &chunked[..];
        let mut stream = Vec::new();
        while let length @ 1.. = usize::from_str_radix(line_of(&mut chunks).trim(), 16).unwrap() {
            stream.extend(&chunks[..length]);
            chunks = &chunks[length + 2..];
        }
        let mut stream = &stream[..];
        let mut parts = Vec::new();
        while !stream.is_empty() {
            let head: Value = serde_json::from_str(&line_of(&mut stream)).unwrap();
            let image = stream.split_off(..head["length"].as_u64().unwrap() as usize).unwrap();
            parts.push((head, image.into()));
        }
        parts
    }

    /// Gives it a file, whose id is its name.
    pub fn drop_file(&self, name: &str, content: impl AsRef<[u8]>) -> (u16, String) {
        let file = base64::engine::general_purpose::STANDARD.encode(content);
        self.ask("open", json!({"id": name, "name": name, "file": file}))
    }

    pub fn ask(&self, route: &str, ask: Value) -> (u16, String) {
        self.send(&format!("POST /api/{route}"), &format!("Host: {}", self.host), &ask.to_string())
    }
}
