package dev.grazer.transform.python;

import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;

/** Grazer's side of one request to Python. It knows the records by their numbers, and answers what Python asks back. */
public interface PythonPeer {
    int numberOf(Reference record);

    Reference recordWith(int number);

    /** A record that Python has made during this request. A reply may name it many times. */
    Reference newRecord(int number, String key);

    Value answer(Value question);
}
