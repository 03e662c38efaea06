namespace Keepscore.Compute;

/// <summary>
/// One calculation, which adds its rows and findings to an entity's results. There is one instance for each entity, be
/// it a company, a group or the industry, so a model may remember the entity's earlier years.
/// </summary>
internal abstract class Model
{
    /// <summary>Runs for each year with an IEE or a Schedule P, oldest first, after the models listed before it.</summary>
    public virtual void RunYear(EntityYear year) { }

    /// <summary>Runs once, after every model has had every year.</summary>
    public virtual void RunAfterYears(EntityContext entity) { }
}
