package dev.grazer.service;

import dev.grazer.text.Warnings;

/** Where the service tells its operator what happens, a line at a time, from any thread. */
public interface Log extends Warnings {
    void tell(String message);

    void error(String message);
}
