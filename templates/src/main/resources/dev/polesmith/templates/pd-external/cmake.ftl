<#import "/plugin/cmake.ftl" as cmake>
<@cmake.top "external" "PD_PATH" "Pd's folder" "puredata-dev" "C"/>

<#noparse>
file(GLOB usual "/Applications/Pd*.app/Contents/Resources" "$ENV{ProgramFiles}/Pd*")
find_path(PD_HEADERS m_pd.h HINTS ${PD_PATH} PATHS ${usual} PATH_SUFFIXES src include pd)
if(NOT PD_HEADERS)
  message(FATAL_ERROR "Pd's header m_pd.h was not found. Name its folder with -DPD_PATH.")
endif()
</#noparse>

<@cmake.prefix "$ENV{APPDATA}/Pd", "Library/Pd", ".local/lib/pd/extra"/>

<#noparse>
file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_library(${name} MODULE ${source})
  target_compile_features(${name} PRIVATE c_std_99)
  target_include_directories(${name} SYSTEM PRIVATE ${PD_HEADERS})
  set_target_properties(${name} PROPERTIES PREFIX "" OUTPUT_NAME "${name}~")
  if(MSVC)
    target_link_libraries(${name} PRIVATE ${PD_HEADERS}/../bin/pd.lib)
  elseif(WIN32)
    target_link_libraries(${name} PRIVATE ${PD_HEADERS}/../bin/pd.dll)
  elseif(APPLE)
    set_target_properties(${name} PROPERTIES SUFFIX ".pd_darwin")
    target_link_options(${name} PRIVATE "SHELL:-undefined dynamic_lookup")
  else()
    set_target_properties(${name} PROPERTIES SUFFIX ".pd_linux")
    target_link_libraries(${name} PRIVATE m)
  endif()
  install(TARGETS ${name} DESTINATION .)
  install(FILES "${name}~-help.pd" DESTINATION . OPTIONAL)
endforeach()
</#noparse>
