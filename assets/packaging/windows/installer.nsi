; Installs Konvolut for one user, so it needs no administrator. `/S` is silent, and `/D=FOLDER` chooses the place.
; `build-windows` defines VERSION, FOLDER (what is installed), REMOVALS (a line for each file of it) and OUTPUT.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name Konvolut
OutFile "${OUTPUT}"
BrandingText "Konvolut ${VERSION}"

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Konvolut"
!define PROJECT_TYPE "Konvolut.Project"
InstallDir "$LOCALAPPDATA\Programs\Konvolut"
InstallDirRegKey HKCU "${UNINSTALL}" InstallLocation

!include MUI2.nsh
!include LogicLib.nsh
!define MUI_ICON konvolut.ico
!define MUI_UNICON konvolut.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\konvolut.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString project ${LANG_ENGLISH} "Konvolut project"
LangString project ${LANG_GERMAN} "Konvolut-Projekt"
LangString running ${LANG_ENGLISH} "Konvolut is running. Close it, and try again."
LangString running ${LANG_GERMAN} "Konvolut läuft noch. Beenden Sie es, und versuchen Sie es erneut."

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Konvolut
VIAddVersionKey FileDescription "Konvolut Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "The Konvolut developers; MIT or Apache-2.0"

; A running program cannot be deleted. A silent run then ends with status 2, and changes nothing.
!macro RemoveProgram
    ${Do}
        Delete "$INSTDIR\konvolut.exe"
        ${IfNot} ${FileExists} "$INSTDIR\konvolut.exe"
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(running)" /SD IDCANCEL IDRETRY +3
        SetErrorLevel 2
        Quit
    ${Loop}
!macroend

!macro AnnounceFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Konvolut.lnk" "$INSTDIR\konvolut.exe"

    WriteRegStr HKCU "Software\Classes\.konvolut" "" "${PROJECT_TYPE}"
    WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}" "" "$(project)"
    WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\DefaultIcon" "" "$INSTDIR\konvolut.exe,0"
    WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\shell\open\command" "" '"$INSTDIR\konvolut.exe" "%1"'
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${UNINSTALL}" DisplayName Konvolut
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\konvolut.exe,0"
    WriteRegStr HKCU "${UNINSTALL}" Publisher "The Konvolut developers"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

; It removes only the files that were installed. Projects, settings and backups stay, even in this folder.
Section Uninstall
    !insertmacro RemoveProgram
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Konvolut.lnk"
    ReadRegStr $0 HKCU "Software\Classes\.konvolut" ""
    ${If} $0 == "${PROJECT_TYPE}"
        DeleteRegKey HKCU "Software\Classes\.konvolut"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${PROJECT_TYPE}"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro AnnounceFileTypes
SectionEnd
