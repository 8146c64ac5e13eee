"""Capital letters and full stops, for text that may begin with a symbol or end in a unit."""

from normativ.derivation.mathematics import LABEL, Math, form_of, items, marked, row
from normativ.wording.text import Text, Words, as_text, in_both


def capitalised(sentence: Text) -> Text:
    """A symbol, or a word such as pH, stays as it is."""
    first, *rest = items(sentence)
    if form_of(first) not in (None, LABEL):
        return sentence

    def raised(words: str) -> str:
        return words[:1].upper() + words[1:] if words.partition(" ")[0].islower() else words

    words = in_both(lambda lang: raised(first(lang)))
    return row(marked(LABEL, words) if isinstance(first, Math) else words, *rest)


def sentence(text: Text, stop: str = ".") -> Text:
    return stopped(capitalised(text), stop)


def stopped(text: Text, stop: str = ".") -> Text:
    """The full stop of a unit such as руб. ends the sentence too."""
    return row(text, in_both(lambda lang: "" if text(lang).endswith((".", ":")) else stop))


def lowered(title: Words) -> Text:
    """A title inside a sentence. An abbreviation stays as it is."""

    def lower(words: str) -> str:
        word = words.partition(" ")[0]
        is_word = word[1:].islower() and word.replace("-", "").rstrip(",").isalpha()
        return words[:1].lower() + words[1:] if is_word or word in tuple("ВКОСУA") else words

    return in_both(lambda lang: lower(as_text(title)(lang)))
