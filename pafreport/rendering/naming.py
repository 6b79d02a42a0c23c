"""How prose names what is counted, the outcome and the exposures."""

import re
from collections.abc import Sequence

from pafreport.locales import LANGUAGES, Translator, translator
from pafreport.locales.nouns import Noun
from pafreport.spec.model import Outcome
from pafreport.spec.study import Study
from pafreport.spec.text import fold

# These are translated with the report. Any other noun is the user's own word.
_KNOWN_NOUNS = ("counted.cases", "counted.deaths")
# A longer list of names is cut to its first few.
_MOST_NAMED = 5
_NAMED_OF_MANY = 3
_OF_DEATH = re.compile(r"death|mortal|muerte|morte|defunci|[oó]bito|fallec|falec")
# Such as `Death within two years`. An adjective would have to agree with the plural, so only a preposition may follow.
_QUALIFIED_DEATH = re.compile(
    r"(?:deaths?|muertes?|mortes?|óbitos?) ((?:from|within|in|by|at|due|por|en|em) .+)", re.IGNORECASE
)
# In a sentence such a label would read as a list, or as the sentence's end.
_NEEDS_QUOTES = re.compile(r"[,;:]|\.(?: |$)| (?:and|y|e) ")


def counting(t: Translator, study: Study) -> Translator:
    """The translator whose messages count in the study's own noun. Analyses that differ count cases."""
    typed, *others = {own.spec.outcome.counted_as for own in study.each}
    if others or typed is None:
        return t.counting(Noun(t("counted.cases")))
    noun = Noun.typed(typed)
    for key in _KNOWN_NOUNS:
        is_foreign = any(translator(language)(key) == noun.plural.casefold() for language in LANGUAGES)
        if is_foreign:
            noun = Noun.typed(t(key))
    return t.counting(noun)


def counted(t: Translator, outcome: Outcome) -> str:
    """`cases of Stroke`, `deaths from Stroke` or just `deaths`. It names the outcome unless the noun already does."""
    noun = fold(t.noun.plural)
    name = fold(outcome.name)
    if t.noun.plural == t("counted.cases"):
        return t("counted.cases-of", outcome=named(t, outcome.name))
    counts_deaths = bool(_OF_DEATH.match(noun)) and noun.isalpha()
    is_bare_death = bool(_OF_DEATH.match(name)) and name.isalpha()
    if _says(noun, name) or (counts_deaths and is_bare_death):
        return t.noun.plural
    qualified = _QUALIFIED_DEATH.fullmatch(outcome.name)
    if counts_deaths and qualified and not _NEEDS_QUOTES.search(qualified[1]):
        return f"{t.noun.plural} {qualified[1]}"
    if counts_deaths and not _OF_DEATH.search(name):
        return t("counted.deaths-from", outcome=named(t, outcome.name))
    return t("counted.with-outcome", outcome=outcome.name)


def _says(noun: str, name: str) -> bool:
    """Whether the noun holds the outcome's name as whole words, in the singular or the plural."""
    return re.search(rf"(?<![^\W_]){re.escape(name)}(?:e?s)?(?![^\W_])", noun) is not None


def named(t: Translator, label: str) -> str:
    """A label in a sentence, in quotation marks only where its end would be unclear without them."""
    return t("priorities.name", name=label) if _NEEDS_QUOTES.search(label) else label


def listed(t: Translator, labels: Sequence[str]) -> str:
    """`Smoking and Alcohol`, or the first few and how many others."""
    names = [named(t, label) for label in labels]
    if len(names) > _MOST_NAMED:
        names[_NAMED_OF_MANY:] = [t("counted.other-exposures", count=len(names) - _NAMED_OF_MANY)]
    return t.join(names, whole=True)
