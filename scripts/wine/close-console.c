/* Does to the named program what Windows does when its console is closed, since Wine in a terminal has
   no window to close: it runs the program's handlers on a new thread, and kills the program when they
   return, or after five seconds. */
#include <windows.h>
#include <tlhelp32.h>

static HANDLE open_process(const char *name) {
    HANDLE processes = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
    PROCESSENTRY32 entry = {.dwSize = sizeof entry};
    for (BOOL more = Process32First(processes, &entry); more; more = Process32Next(processes, &entry))
        if (lstrcmpiA(entry.szExeFile, name) == 0)
            return OpenProcess(PROCESS_ALL_ACCESS, FALSE, entry.th32ProcessID);
    return NULL;
}

int main(int count, char **arguments) {
    HANDLE process = count == 2 ? open_process(arguments[1]) : NULL;
    void *run_handlers = GetProcAddress(GetModuleHandleA("kernelbase.dll"), "CtrlRoutine");
    if (!process || !run_handlers)
        return 2;
    HANDLE thread = CreateRemoteThread(process, NULL, 0, run_handlers, (void *)CTRL_CLOSE_EVENT, 0, NULL);
    WaitForSingleObject(thread, 5000);
    /* The thread's status is 0 if the program's own exit ended it. */
    DWORD status = 1;
    GetExitCodeThread(thread, &status);
    if (status != 0)
        TerminateProcess(process, 1);
    return 0;
}
