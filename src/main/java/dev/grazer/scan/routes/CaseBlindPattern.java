package dev.grazer.scan.routes;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.yaml.YamlNode;
import java.util.Optional;

/** A node's {@code match}, for finding the names that it misses only by their letter case. */
record CaseBlindPattern(PythonPattern exact, PythonPattern blind) {
    /** Empty if the node has no such pattern. A mistake in one is reported when the node is set up. */
    static Optional<CaseBlindPattern> of(CfoodNode node) {
        try {
            return node.definition()
                    .get("match")
                    .flatMap(YamlNode::asText)
                    .map(source -> new CaseBlindPattern(
                            PythonPattern.compile(source, false), PythonPattern.compile("(?i)" + source, false)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    boolean missesOnlyByCase(String name) {
        return blind.match(name, (group, text) -> {}) && !exact.match(name, (group, text) -> {});
    }
}
