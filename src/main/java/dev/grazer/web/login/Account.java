package dev.grazer.web.login;

/** A user with one password. Setting a password again, even the same one, gives an account that is not equal. */
record Account(String name, PasswordHash password) {}
