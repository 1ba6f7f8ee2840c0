package dev.grazer.scan.plugins;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * The border to a plug-in's code. Whatever is thrown behind it comes out as a fault that names the plug-in.
 *
 * @param plugin what messages call it
 */
record PluginGuard(String plugin, ClassLoader loader) {
    /** Whether the class is part of Grazer. */
    static boolean isOwn(Class<?> type) {
        return type.getProtectionDomain().equals(PluginGuard.class.getProtectionDomain());
    }

    /** Runs the code with the plug-in's class loader as the thread's, which is where libraries look for their parts. */
    <T> T call(Callable<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return code.call();
        } catch (Exception | Error thrown) {
            throw fault(thrown);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** Like {@link #call}, for a method that must not return null. */
    <T> T require(String method, Callable<T> code) {
        T result = call(code);
        if (result == null) {
            throw new InputException("the plug-in " + plugin + " returned null from " + method);
        }
        return result;
    }

    private RuntimeException fault(Throwable thrown) {
        boolean wraps = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        if (wraps && thrown.getCause() != null) {
            return fault(thrown.getCause());
        }
        // The scan tells Grazer's special kinds of failure by their class.
        if (thrown instanceof GrazerException special
                && isOwn(thrown.getClass())
                && thrown.getClass() != InputException.class) {
            return special;
        }
        if (thrown instanceof InputException fault) {
            return new InputException(fault.where(), "the plug-in " + plugin + ": " + fault.problem(), fault);
        }
        String what = Messages.oneLine(thrown.toString()) + place(thrown) + advice(thrown);
        return new InputException(null, "the plug-in " + plugin + " failed: " + what, thrown);
    }

    /** The innermost line that is neither Java's nor Grazer's. */
    private static String place(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> PluginJars.LOADER_NAME.equals(frame.getClassLoaderName()))
                .filter(frame -> frame.getFileName() != null)
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    private static String advice(Throwable thrown) {
        if (thrown instanceof UnsupportedClassVersionError) {
            return "; build it for Java " + Runtime.version().feature();
        }
        if (thrown instanceof LinkageError) {
            return "; build it against this Grazer, and put the jars of its libraries beside it";
        }
        if (thrown instanceof NoSuchMethodException || thrown instanceof IllegalAccessException) {
            return "; its class must be public, with a public constructor that takes nothing";
        }
        return thrown instanceof OutOfMemoryError ? "; allow more, for example with JAVA_OPTS=-Xmx4g" : "";
    }
}
