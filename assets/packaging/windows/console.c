/* konvolut.com. A prompt does not wait for a program that has no console of its own, such as konvolut.exe. It prefers
   this one when `konvolut` is typed, which runs the other and returns its status. */
#include <stdio.h>
#include <wchar.h>
#include <windows.h>

enum { LONGEST_PATH = 32768, CANNOT_START = 2 };

/* konvolut.exe gets Ctrl+C too, and ends in its own time. */
static BOOL WINAPI go_on_waiting(DWORD event) { return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT; }

int main(void) {
    static wchar_t program[LONGEST_PATH];
    DWORD length = GetModuleFileNameW(NULL, program, LONGEST_PATH), status = CANNOT_START;
    if (length < 3 || length == LONGEST_PATH) return CANNOT_START;
    wcscpy(program + length - 3, L"exe");

    STARTUPINFOW startup = {
        .cb = sizeof startup,
        .dwFlags = STARTF_USESTDHANDLES,
        .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
        .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
        .hStdError = GetStdHandle(STD_ERROR_HANDLE),
    };
    PROCESS_INFORMATION started;
    SetConsoleCtrlHandler(go_on_waiting, TRUE);
    if (!CreateProcessW(program, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL, &startup, &started)) {
        fprintf(stderr, "konvolut.exe: Windows error %lu\n", GetLastError());
        return CANNOT_START;
    }
    WaitForSingleObject(started.hProcess, INFINITE);
    GetExitCodeProcess(started.hProcess, &status);
    return (int)status;
}
