package dev.grazer.cql;

import dev.grazer.cql.grammar.CqlParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads a name or value, which is quoted or a run of bare words. Any white space between words becomes one blank. */
final class Words {
    private final List<String> literals = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private int nextIndex;

    private Words(Token first) {
        nextIndex = first.getStartIndex();
    }

    static TextPattern pattern(ParserRuleContext words) {
        Words read = new Words(words.getStart());
        read.add(words);
        read.endLiteral();
        return new TextPattern(read.literals);
    }

    static String text(ParserRuleContext words) {
        return pattern(words).text();
    }

    private void add(ParseTree tree) {
        if (tree instanceof TerminalNode leaf) {
            add(leaf.getSymbol());
        }
        for (int i = 0; i < tree.getChildCount(); i++) {
            add(tree.getChild(i));
        }
    }

    private void add(Token token) {
        if (token.getStartIndex() != nextIndex) {
            literal.append(' ');
        }
        nextIndex = token.getStopIndex() + 1;
        String text = token.getText();
        if (token.getType() == CqlParser.QUOTED) {
            add(text.substring(1, text.length() - 1), "\\*" + text.charAt(0));
        } else {
            add(text, "");
        }
    }

    private void add(String text, String escapable) {
        int next = 0;
        while (next < text.length()) {
            char c = text.charAt(next++);
            if (c == '*') {
                endLiteral();
            } else if (c == '\\' && next < text.length() && escapable.indexOf(text.charAt(next)) >= 0) {
                literal.append(text.charAt(next++));
            } else {
                literal.append(c);
            }
        }
    }

    private void endLiteral() {
        literals.add(literal.toString());
        literal.setLength(0);
    }
}
