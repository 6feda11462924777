"""What the columns that identify a person are called, by LMSs, registries and people."""

import unicodedata
from functools import lru_cache
from typing import Literal

PersonColumn = Literal["id", "login", "email", "lms_id", "name", "first", "last"]

_TITLES: dict[PersonColumn, str] = {
    "id": """
        student, students, student id, student ids, student number, student no, student nr,
        student num, student code, student id number, student #, id number, id no, sid, sis id,
        sis user id, org defined id, university id, candidate, candidate number, candidate no,
        candidate id, exam number, roll, roll no, roll number, reg no, registration number,
        registration no, enrolment number, enrollment number, enrolment no, enrollment no, matric,
        matric no, matric number, matriculation number, admission no, admission number,
        index number, Matrikelnummer, Matrikelnr, Matr Nr, ID-Nummer, Studentnummer,
        numéro étudiant, numéro d'étudiant, n° étudiant, numéro d'identification, matricule,
        matrícula, matricola, número de ID, número de estudiante, número de identificação,
        codice identificativo, nr albumu, numer albumu, numer indeksu, numer ID, öğrenci no,
        öğrenci numarası, MSSV, mã sinh viên, mã số sinh viên, mã SV, NIM, индивидуальный номер,
        номер, 学号, 學號, 学籍番号, 학번
    """,
    "login": """
        login, login id, login name, username, sis login id, net id, user, Anmeldename,
        Benutzername, nom d'utilisateur, identifiant, nombre de usuario, usuario, gebruikersnaam,
        логин
    """,
    "email": """
        email, email address, emails, mail, student email, university email, E-Mail-Adresse,
        e-mailadres, courriel, adresse de courriel, adresse e-mail, adresse de messagerie, correo,
        correo electrónico, dirección de correo, dirección de correo electrónico,
        endereço de e-mail, indirizzo email, adres e-mail, e-post, e-posta, адрес электронной почты,
        почта
    """,
    "lms_id": "id, user id, canvas id, canvas user id, integration id, identifier",
    "name": """
        name, names, full name, student name, name of student, candidate name, display name,
        vollständiger Name, nom complet, nombre completo, nome completo, naam, navn, namn,
        imię i nazwisko, ad soyad, họ và tên, họ tên, nama, ФИО, 姓名, 氏名, 이름
    """,
    "first": """
        first name, first names, first, given name, given names, forename, forenames, Vorname,
        prénom, nombre, nombres, nome, voornaam, fornavn, förnamn, imię, jméno, křestní jméno, ad,
        adı, tên, имя
    """,
    "last": """
        last name, last, surname, family name, Nachname, Familienname, nom, nom de famille,
        apellido, apellidos, apellido(s), cognome, sobrenome, achternaam, etternavn, efternamn,
        nazwisko, příjmení, soyad, soyadı, họ, фамилия
    """,
}


@lru_cache(maxsize=4096)
def header_key(text: str) -> str:
    """`emailaddress` for `E-mail Address:`. Case, accents, spaces and punctuation do not count."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


_COLUMNS = {header_key(title): column for column, titles in _TITLES.items() for title in titles.split(",")}


def person_column(text: str) -> PersonColumn | None:
    """A bare `ID` is an `lms_id`: Canvas means its own number by it, and Microsoft Forms a counter."""
    return _COLUMNS.get(header_key(text))
