package dev.grazer.text.value;

/** A record or another entity as a value. The packages that define such things implement it. */
public non-sealed interface Reference extends Value {}
