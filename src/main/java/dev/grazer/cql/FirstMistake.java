package dev.grazer.cql;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Ends a parse at its first mistake, and finds out which tokens could have stood there. */
final class FirstMistake extends DefaultErrorStrategy {
    private final String text;
    private @Nullable Choice latest;

    /** Where the parser stood when it first came to a token. By the time it fails, it has passed over other ways. */
    private record Choice(int tokenIndex, int state, RuleContext context) {}

    FirstMistake(String text) {
        this.text = text;
    }

    @Override
    public void sync(Parser parser) {
        int index = parser.getCurrentToken().getTokenIndex();
        if (latest == null || latest.tokenIndex() != index) {
            latest = new Choice(index, parser.getState(), parser.getContext());
        }
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException failure) {
        Token found = failure.getOffendingToken();
        String problem = new Expectation(parser.getTokenStream(), found, expected(parser, failure)).describe();
        throw QuerySyntaxException.at(text, found.getStartIndex(), problem);
    }

    private IntervalSet expected(Parser parser, RecognitionException failure) {
        if (latest != null && latest.tokenIndex() == failure.getOffendingToken().getTokenIndex()) {
            return parser.getATN().getExpectedTokens(latest.state(), latest.context());
        }
        if (failure instanceof NoViableAltException ahead && ahead.getDeadEndConfigs() != null) {
            IntervalSet tokens = new IntervalSet();
            for (ATNConfig way : ahead.getDeadEndConfigs()) {
                tokens.addAll(parser.getATN().nextTokens(way.state));
            }
            return tokens;
        }
        return failure.getExpectedTokens();
    }
}
