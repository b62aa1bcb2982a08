using System.Collections.Concurrent;

namespace Drawbar.Studies;

/// <summary>Shares a study's runs among threads in blocks, and hands them on in order. Only a few blocks are ever held.</summary>
internal sealed class StudyRunner(StudyPlan plan, int threads)
{
    private const int LeastBlock = 8, MostBlock = 256;

    /// <summary>The runs with an index from <paramref name="first"/> up to, but not including, <paramref name="end"/>.</summary>
    public IEnumerable<StudyRow[]> Blocks(int first, int end)
    {
        end = Math.Min(end, plan.Count);
        int size = Math.Clamp((end - first) / (4 * threads), LeastBlock, MostBlock);
        ConcurrentBag<StudyWorker> idle = [];
        StudyRow[] Work(int start)
        {
            StudyWorker worker = idle.TryTake(out StudyWorker? free) ? free : new(plan);
            StudyRow[] rows = worker.Rows(start, Math.Min(size, end - start));
            idle.Add(worker);
            return rows;
        }
        var tasks = new TaskFactory(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);
        Queue<Task<StudyRow[]>> started = [];
        for (int next = first; next < end || started.Count > 0;)
        {
            // One thread means the caller's own.
            for (; next < end && started.Count < 3 * threads - 2; next += size)
            {
                int start = next;
                started.Enqueue(threads == 1 ? Task.FromResult(Work(start)) : tasks.StartNew(() => Work(start)));
            }
            yield return started.Dequeue().GetAwaiter().GetResult();
        }
    }
}
