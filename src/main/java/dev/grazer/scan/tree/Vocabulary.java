package dev.grazer.scan.tree;

import dev.grazer.cfood.Registry;
import dev.grazer.convert.CfoodContext;
import dev.grazer.convert.ConverterType;

/** The converter types that a cfood can name, and all else that it takes to set up one of its nodes. */
public record Vocabulary(Registry<ConverterType> types, CfoodContext context) {}
