"""The names by which the demo's pointers find their course and tests."""

COURSE = "DEMO"
FIRST_TEST = "Testul 1: cinetostatică și geometrie"
ESSAY_TEST = "Testul 2: forțe, arbori și rulmenți"
CHECKED_HOMEWORK = "Tema 2: curele și lanțuri"
PROJECT = "Proiect: reductor"
OPEN_EXAM = "Examen de probă"
PAPER_EXAM = "Examen scris, de scanat"
