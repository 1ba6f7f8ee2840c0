package dev.grazer.store.sqlite;

import dev.grazer.store.StopSignal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteOpenMode;
import org.sqlite.core.CoreStatement;

/**
 * One connection to SQLite. It prepares each statement once, and turns failures into messages for the user.
 *
 * <p>Large inserts run behind the caller. Every other statement waits for them first, and throws their failure.
 */
public final class Database implements AutoCloseable {
    private static final int KEYS_IN_A_QUERY = 200;
    private static final int ROWS_IN_A_STATEMENT = 100;
    private static final int ROWS_WORTH_A_THREAD = 500;

    /** Ends a query for {@link #selectByKeys}. */
    public static final String IN_KEYS = " IN (" + repeat("?", KEYS_IN_A_QUERY) + ")";

    private final SQLiteConnection connection;
    private final StoreFaults failures;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private final WriteBehind behind = new WriteBehind();
    private @Nullable SortedTerms heldTerms;
    private int openQueries;
    private long failureCount;
    private Runnable afterEachQuery = () -> {};

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowWriter<T> {
        /** Sets the parameters of one row, which follow the {@code offset} parameters of the rows before it. */
        void write(PreparedStatement statement, int offset, T row) throws SQLException;
    }

    @FunctionalInterface
    private interface Write {
        void run() throws SQLException;
    }

    private Database(SQLiteConnection connection, StoreFaults failures) {
        this.connection = connection;
        this.failures = failures;
    }

    /** Connects to a {@code file:} URI. Its {@code mode} says whether a missing file is made. */
    public static Database open(String uri, StoreFaults failures) {
        NativeLibrary.load(failures);
        SQLiteConfig settings = new SQLiteConfig();
        settings.setOpenMode(SQLiteOpenMode.NOMUTEX);
        settings.setGetGeneratedKeys(false);
        try {
            SQLiteConnection connection = JDBC.createConnection(JDBC.PREFIX + uri, settings.toProperties());
            // Transactions are begun in SQL. This keeps the driver from trying to commit after each statement.
            connection.getConnectionConfig().setAutoCommit(false);
            return new Database(connection, failures);
        } catch (SQLException e) {
            throw failures.of(e);
        }
    }

    public StoreFaults failures() {
        return failures;
    }

    /** How many statements have failed. After a failure, SQLite may have undone the open transaction. */
    public long failureCount() {
        return failureCount;
    }

    /** Sets how long a statement waits for another connection's lock. */
    public void waitForLocks(Duration time) {
        try {
            connection.setBusyTimeout((int) Math.min(time.toMillis(), Integer.MAX_VALUE));
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    /** Sets a check that can void the result of a query by throwing. */
    public void checkAfterEachQuery(Runnable check) {
        afterEachQuery = check;
    }

    /** From now on, a statement fails soon after its thread's {@link StopSignal} is raised. Only for readers. */
    public void heedStopSignal() {
        try {
            ProgressHandler.setHandler(connection, 10_000, new ProgressHandler() {
                @Override
                protected int progress() {
                    return StopSignal.isRaised() ? 1 : 0;
                }
            });
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    /** Runs statements that take no parameter. */
    public void script(String sql) {
        catchUpFor(sql);
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    public void execute(String sql, Object... parameters) {
        catchUpFor(sql);
        executeSoon(sql, parameters);
    }

    /** Does not wait for the inserts before it. It must not concern the table {@code term}. */
    public void executeSoon(String sql, Object... parameters) {
        soon(false, () -> bind(sql, parameters).executeUpdate());
    }

    boolean holdsTerms() {
        return heldTerms != null;
    }

    /** What is added to them is inserted by {@link #finishWrites}, or before a statement that names their table. */
    SortedTerms heldTerms() {
        if (heldTerms == null) {
            heldTerms = new SortedTerms(this);
        }
        return heldTerms;
    }

    /** Has SQLite take all that was written, before a transaction ends or nests. */
    void finishWrites() {
        try (SortedTerms terms = heldTerms) {
            heldTerms = null;
            counted(behind::awaitAll);
            if (terms != null) {
                counted(terms::insert);
                counted(behind::awaitAll);
            }
        }
    }

    /** Drops what SQLite has not taken yet, before a rollback. */
    void dropWrites() {
        if (heldTerms != null) {
            heldTerms.close();
            heldTerms = null;
        }
        try {
            counted(behind::awaitAll);
        } catch (RuntimeException | Error undoneAnyway) {
            // The failure that led to the rollback is the one to report.
        }
    }

    public <T> List<T> select(String sql, RowReader<T> reader, Object... parameters) {
        List<T> rows = new ArrayList<>();
        forEach(sql, reader, rows::add, parameters);
        return rows;
    }

    /** Hands over the rows as they come. The action must neither run this query nor change its tables. */
    public <T> void forEach(String sql, RowReader<T> reader, Consumer<T> action, Object... parameters) {
        catchUpFor(sql);
        openQueries++;
        try (ResultSet row = bind(sql, parameters).executeQuery()) {
            while (row.next()) {
                action.accept(reader.read(row));
            }
        } catch (SQLException e) {
            throw failed(e);
        } finally {
            openQueries--;
            afterEachQuery.run();
        }
    }

    public List<Long> numbers(String sql, Object... parameters) {
        return select(sql, row -> row.getLong(1), parameters);
    }

    /** The result of a query that always has one row. */
    public long number(String sql, Object... parameters) {
        List<Long> rows = numbers(sql, parameters);
        if (rows.isEmpty()) {
            throw failures.damaged(null);
        }
        return rows.get(0);
    }

    /** Runs a query that ends in {@link #IN_KEYS} as often as it takes to ask for all the keys. */
    public <T> List<T> selectByKeys(String sql, Collection<?> keys, RowReader<T> reader, Object... firstParameters) {
        List<T> rows = new ArrayList<>();
        Object[] allKeys = keys.toArray();
        for (int from = 0; from < allKeys.length; from += KEYS_IN_A_QUERY) {
            // Places that no key fills are NULL, which matches nothing.
            Object[] parameters = new Object[firstParameters.length + KEYS_IN_A_QUERY];
            System.arraycopy(firstParameters, 0, parameters, 0, firstParameters.length);
            int count = Math.min(KEYS_IN_A_QUERY, allKeys.length - from);
            System.arraycopy(allKeys, from, parameters, firstParameters.length, count);
            rows.addAll(select(sql, reader, parameters));
        }
        return rows;
    }

    /**
     * Inserts many rows with few statements. Neither the rows nor what the writer reads may change afterwards.
     *
     * @param insert the statement up to {@code VALUES}
     * @param row the parameters of one row, such as {@code (?, ?)}
     */
    public <T> void insertAll(String insert, String row, List<T> rows, RowWriter<T> writer) {
        int columns = (int) row.chars().filter(c -> c == '?').count();
        int inFullStatements = rows.size() - rows.size() % ROWS_IN_A_STATEMENT;
        soon(rows.size() >= ROWS_WORTH_A_THREAD, () -> {
            insert(insert, row, columns, ROWS_IN_A_STATEMENT, rows.subList(0, inFullStatements), writer);
            insert(insert, row, columns, 1, rows.subList(inFullStatements, rows.size()), writer);
        });
    }

    @Override
    public void close() {
        dropWrites();
        try {
            connection.close();
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    private void soon(boolean isLarge, Write write) {
        Runnable work = () -> {
            try {
                write.run();
            } catch (SQLException e) {
                throw failures.of(e);
            }
        };
        counted(openQueries == 0 && (isLarge || !behind.isIdle()) ? () -> behind.add(work) : work);
    }

    /** Any statement that could see the terms names their table, so no reader can forget to ask for them. */
    private void catchUpFor(String sql) {
        if (heldTerms != null && sql.contains("term")) {
            finishWrites();
        } else if (!behind.isIdle()) {
            counted(behind::awaitAll);
        }
    }

    private void counted(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error failure) {
            failureCount++;
            throw failure;
        }
    }

    private <T> void insert(String insert, String row, int columns, int atOnce, List<T> rows, RowWriter<T> writer)
            throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        PreparedStatement statement = prepare(insert + " VALUES " + repeat(row, atOnce));
        for (int i = 0; i < rows.size(); i++) {
            writer.write(statement, i % atOnce * columns, rows.get(i));
            if ((i + 1) % atOnce == 0) {
                statement.executeUpdate();
            }
        }
    }

    private PreparedStatement bind(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = prepare(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    private PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        // The driver closes a statement that has failed.
        if (statement == null || statement.unwrap(CoreStatement.class).pointer.isClosed()) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        return statement;
    }

    private RuntimeException failed(SQLException failure) {
        failureCount++;
        return failures.of(failure);
    }

    private static String repeat(String part, int times) {
        return String.join(", ", Collections.nCopies(times, part));
    }
}
