//! The studio's server, started from the binary and spoken to over a socket.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::Value;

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
    pub fn send(&self, line: &str, headers: &str, body: &str) -> (u16, String) {
        let mut reply = Vec::new();
        self.open(line, headers, body).read_to_end(&mut reply).unwrap();
        let reply = String::from_utf8_lossy(&reply);
        (reply[9..12].parse().unwrap(), reply.split_once("\r\n\r\n").unwrap().1.into())
    }

    pub fn ask(&self, route: &str, ask: Value) -> (u16, String) {
        self.send(&format!("POST /api/{route}"), &format!("Host: {}", self.host), &ask.to_string())
    }
}
