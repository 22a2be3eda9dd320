namespace Coupling.Storage;

/// <summary>
/// Keeps release 1.0 away from a schema that a later release has migrated. It passes over what it does not know, and
/// would offer a customer's prices to everybody, or add a quote's alternatives to its total.
/// </summary>
public static class Fence
{
    /// <summary>
    /// A PL/pgSQL statement. Release 1.0 takes this error code for an outage: it answers UNAVAILABLE, and gives back
    /// the message that it holds when it is stopped.
    /// </summary>
    public const string Refusal = """
        raise exception 'This database has been upgraded, and release 1.0 must not use it. Stop this program and run the new release'
            using errcode = 'object_not_in_prerequisite_state'
        """;

    /// <summary>SQL after which the table refuses each new row that meets the condition.</summary>
    /// <remarks>
    /// The function tests it, since PostgreSQL would plan a trigger's own condition anew for each statement.
    /// </remarks>
    public static string Around(string schema, string table, string isOfRelease10) =>
        $"""
            create or replace function {schema}.refuse_release_1_0() returns trigger language plpgsql as
                $$ begin if {isOfRelease10} then {Refusal}; end if; return new; end $$;
            create or replace trigger fence before insert on {schema}.{table}
                for each row execute function {schema}.refuse_release_1_0();
            """;
}
