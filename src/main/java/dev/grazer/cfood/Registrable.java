package dev.grazer.cfood;

import java.util.List;

/** A converter type or a function: something that a plug-in offers and that a cfood names. */
public interface Registrable {
    /** The package of the built-ins, under which cfoods written for the Python crawler know them. */
    String BUILT_IN = "caoscrawler";

    /** The {@code package} that a cfood registers it with. */
    String packageName();

    /** Everything that it is called, in a node and in a registration. */
    List<String> spellings();
}
