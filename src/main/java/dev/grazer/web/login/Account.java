package dev.grazer.web.login;

/** A user with one password. Setting a password again, even the same one, gives another hash. */
record Account(String name, PasswordHash password, UserRole role) {}
