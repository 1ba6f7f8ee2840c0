package dev.grazer.cql;

import dev.grazer.cql.grammar.CqlLexer;
import dev.grazer.cql.grammar.CqlParser;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;

/** The generated parser, made to stop at the first mistake and at the limits of a query. */
final class StrictParser extends CqlParser {
    private final String text;
    private final int maxDepth = Query.DEPTH.intValue();

    StrictParser(String text) {
        super(tokens(text));
        this.text = text;
        // The grammar needs no more. The full mode would walk all open parentheses again at each ambiguous word.
        getInterpreter().setPredictionMode(PredictionMode.SLL);
        removeErrorListeners();
        setErrorHandler(new FirstMistake(text));
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
        if (rule == RULE_condition && depth(context) > maxDepth) {
            throw mistake(Query.DEPTH.exceeded("levels of nesting").problem());
        }
        super.enterRule(context, state, rule);
    }

    private QuerySyntaxException mistake(String problem) {
        Token token = getCurrentToken();
        return QuerySyntaxException.at(text, token.getStartIndex(), problem);
    }

    private static int depth(ParserRuleContext context) {
        int depth = 0;
        for (ParserRuleContext outer = context.getParent(); outer != null; outer = outer.getParent()) {
            depth += outer instanceof ConditionContext ? 1 : 0;
        }
        return depth;
    }

    private static TokenStream tokens(String text) {
        int maxLength = Query.LENGTH.intValue();
        if (text.codePointCount(0, text.length()) > maxLength) {
            throw QuerySyntaxException.at(
                    text, maxLength, Query.LENGTH.exceeded("characters").problem());
        }
        return new CommonTokenStream(new CqlLexer(CharStreams.fromString(text)));
    }
}
