//! An exercise to try answers on, marked by `check`.

use serde_json::Value;

use crate::common::Scratch;

pub struct Exercise {
    folder: Scratch,
    locale: &'static str,
}

/// The verdict on one answer.
pub struct Marked {
    answer: String,
    pub json: Value,
}

pub fn toml(kind: &str, language: &str, program: &str, more: &str) -> String {
    format!("kind = '{kind}'\nlanguage = '{language}'\nprogram = '''{program}'''\n{more}")
}

impl Exercise {
    pub fn from_toml(text: &str) -> Self {
        let folder = Scratch::new();
        folder.write("one.toml", text);
        Exercise { folder, locale: "en" }
    }

    pub fn new(kind: &str, language: &str, program: &str) -> Self {
        Self::from_toml(&toml(kind, language, program, ""))
    }

    /// A kind that has no program of its own.
    pub fn open(kind: &str, language: &str, fields: &str) -> Self {
        Self::from_toml(&format!("kind = '{kind}'\nlanguage = '{language}'\n{fields}"))
    }

    pub fn of_the_course(name: &str) -> Self {
        let path = crate::common::repository().join(format!("exercises/{name}.toml"));
        Self::from_toml(&std::fs::read_to_string(path).unwrap())
    }

    pub fn with(self, fields: &str) -> Self {
        self.folder.write("one.toml", format!("{}\n{fields}", self.folder.read("one.toml")));
        self
    }

    pub fn in_locale(self, locale: &'static str) -> Self {
        Exercise { locale, ..self }
    }

    pub fn with_the_course_languages(self) -> Self {
        let folder = crate::common::repository().join("book/languages");
        for path in crate::common::files_under(&folder, "sem") {
            let name = format!("languages/{}", path.file_name().unwrap().to_str().unwrap());
            self.folder.write(&name, std::fs::read(&path).unwrap());
        }
        self
    }

    pub fn beside(self, name: &str, contents: &str) -> Self {
        self.folder.write(name, contents);
        self
    }

    #[track_caller]
    pub fn mark(&self, answer: &str) -> Marked {
        let args = ["check", "one.toml", "--json", "--locale", self.locale, "--answer", answer];
        let ran = self.folder.cli(&args);
        let json = ran.json();
        assert_eq!(ran.code, i32::from(json["verdict"] != "correct"));
        Marked { answer: answer.into(), json }
    }

    /// What `check --solutions` prints, and what it warns of.
    #[track_caller]
    pub fn key(&self) -> (String, String) {
        let ran = self.folder.cli(&["check", "one.toml", "--solutions"]);
        assert_eq!(ran.code, 0, "{}", ran.err);
        (ran.out, ran.err)
    }

    #[track_caller]
    pub fn warns(&self, says: &str) -> &Self {
        let (_, warnings) = self.key();
        assert!(warnings.contains(says), "{warnings}");
        self
    }

    #[track_caller]
    pub fn draws_no_warning(&self) -> &Self {
        let (_, warnings) = self.key();
        assert!(warnings.is_empty(), "{warnings}");
        self
    }

    /// Why it cannot be loaded.
    #[track_caller]
    pub fn fault(&self) -> String {
        let ran = self.folder.cli(&["check", "one.toml"]);
        assert!(ran.code == 1 && ran.out.is_empty(), "{}", ran.out);
        ran.err
    }

    #[track_caller]
    fn gives(&self, verdict: &str, answers: &[&str]) -> &Self {
        let marked = answers.iter().map(|answer| self.mark(answer));
        let others = marked.filter(|marked| marked.json["verdict"] != verdict);
        let others: Vec<_> = others.map(|it| format!("{:?}: {}", it.answer, it.json)).collect();
        assert!(others.is_empty(), "not {verdict}:\n{}", others.join("\n"));
        self
    }

    #[track_caller]
    pub fn correct(&self, answers: &[&str]) -> &Self {
        self.gives("correct", answers)
    }

    #[track_caller]
    pub fn wrong(&self, answers: &[&str]) -> &Self {
        self.gives("wrong", answers)
    }

    #[track_caller]
    pub fn unreadable(&self, answers: &[&str]) -> &Self {
        self.gives("unreadable", answers)
    }
}

impl Marked {
    #[track_caller]
    fn has(self, verdict: &str, says: &str) -> Self {
        let feedback = self.json["feedback"].as_str().unwrap_or_default();
        let holds = self.json["verdict"] == verdict && feedback.contains(says);
        assert!(holds, "{:?}: {}", self.answer, self.json);
        self
    }

    #[track_caller]
    pub fn marked_wrong(self, says: &str) -> Self {
        self.has("wrong", says)
    }

    #[track_caller]
    pub fn marked_unreadable(self, says: &str) -> Self {
        self.has("unreadable", says)
    }

    #[track_caller]
    pub fn scores(self, score: f64) -> Self {
        assert_eq!(self.json["score"], score, "{:?}: {}", self.answer, self.json);
        self
    }

    #[track_caller]
    pub fn matches(self, semantics: &[&str]) -> Self {
        assert_eq!(self.json["matches"], serde_json::json!(semantics));
        self
    }
}
