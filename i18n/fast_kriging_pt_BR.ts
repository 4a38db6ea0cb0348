<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
 <context>
  <name>FastKriging</name>
  <message>
   <source>automatic</source>
   <translation>automática</translation>
  </message>
  <message>
   <source>none</source>
   <translation>nenhuma</translation>
  </message>
  <message>
   <source>logarithm</source>
   <translation>logaritmo</translation>
  </message>
  <message>
   <source>north</source>
   <translation>norte</translation>
  </message>
  <message>
   <source>north-east</source>
   <translation>nordeste</translation>
  </message>
  <message>
   <source>east</source>
   <translation>leste</translation>
  </message>
  <message>
   <source>south-east</source>
   <translation>sudeste</translation>
  </message>
  <message>
   <source>outlier</source>
   <translation>valor atípico</translation>
  </message>
  <message>
   <source>cells</source>
   <translation>células</translation>
  </message>
  <message>
   <source>targets</source>
   <translation>posições</translation>
  </message>
  <message>
   <source>point</source>
   <translation>ponto</translation>
  </message>
  <message>
   <source>comma</source>
   <translation>vírgula</translation>
  </message>
  <message>
   <source>semicolon</source>
   <translation>ponto e vírgula</translation>
  </message>
  <message>
   <source>tab</source>
   <translation>tabulação</translation>
  </message>
  <message>
   <source>bar</source>
   <translation>barra</translation>
  </message>
  <message>
   <source>space</source>
   <translation>espaço</translation>
  </message>
  <message>
   <source>cokriging</source>
   <translation>cokrigagem</translation>
  </message>
  <message>
   <source>simulation</source>
   <translation>simulação</translation>
  </message>
  <message>
   <source>non-detects</source>
   <translation>não detectados</translation>
  </message>
  <message>
   <source>Cross-validate</source>
   <translation>Fazer validação cruzada</translation>
  </message>
  <message>
   <source>Cross-validation</source>
   <translation>Validação cruzada</translation>
  </message>
  <message>
   <source>Cross-variograms</source>
   <translation>Variogramas cruzados</translation>
  </message>
  <message>
   <source>Cut-off</source>
   <translation>Distância máxima</translation>
  </message>
  <message>
   <source>Matrix-free</source>
   <translation>Sem matriz</translation>
  </message>
  <message>
   <source>Every check passed.</source>
   <translation>Todas as verificações passaram.</translation>
  </message>
  <message>
   <source>A check failed. Please paste the lines above into a bug report.</source>
   <translation>Uma verificação falhou. Cole as linhas acima em um relato de erro.</translation>
  </message>
  <message>
   <source>Downloading laspy and lazrs, which read point clouds. This is done once.</source>
   <translation>Baixando laspy e lazrs, que leem nuvens de pontos. Isso é feito uma só vez.</translation>
  </message>
  <message>
   <source>{folder!r} cannot be written: {cause}. Check that the folder is writable.</source>
   <translation>Não é possível gravar {folder!r}: {cause}. Verifique se a pasta permite gravação.</translation>
  </message>
  <message>
   <source>Nothing was changed, and the plugin works without it.</source>
   <translation>Nada foi alterado, e o complemento funciona sem ele.</translation>
  </message>
  <message>
   <source>numba is installed already.</source>
   <translation>O numba já está instalado.</translation>
  </message>
  <message>
   <source>{path!r} cannot be written: {cause}. Check that the folder is writable, that no other QGIS is open, and that the disk has 300 MB free.</source>
   <translation>Não é possível gravar {path!r}: {cause}. Verifique se a pasta permite gravação, se não há outro QGIS aberto e se o disco tem 300 MB livres.</translation>
  </message>
  <message>
   <source>The accelerator is installed. Restart QGIS to use it.</source>
   <translation>O acelerador está instalado. Reinicie o QGIS para usá-lo.</translation>
  </message>
  <message>
   <source>QGIS's Python has no pip. Install python3-pip, and try again. Nothing was changed, and the plugin works without it.</source>
   <translation>O Python do QGIS não tem o pip. Instale python3-pip e tente de novo. Nada foi alterado, e o complemento funciona sem ele.</translation>
  </message>
  <message>
   <source>pip could not install {names}: {cause}
Check the internet connection, and set HTTPS_PROXY if there is a proxy. Nothing was changed.</source>
   <translation>O pip não conseguiu instalar {names}: {cause}
Verifique a conexão com a internet e defina HTTPS_PROXY se houver um proxy. Nada foi alterado.</translation>
  </message>
  <message>
   <source>QGIS may not run compiled code</source>
   <translation>o QGIS não tem permissão para executar código compilado</translation>
  </message>
  <message>
   <source>numba does not work with this QGIS: {cause}
Nothing was changed, and the plugin works without it.</source>
   <translation>O numba não funciona com este QGIS: {cause}
Nada foi alterado, e o complemento funciona sem ele.</translation>
  </message>
  <message>
   <source>numba works inside QGIS. The first large run will compile.</source>
   <translation>O numba funciona dentro do QGIS. A primeira execução grande fará a compilação.</translation>
  </message>
  <message>
   <source>The Python program of this QGIS (version {version}) cannot be found. Install numba with the package manager that installed QGIS.</source>
   <translation>O programa Python deste QGIS (versão {version}) não foi encontrado. Instale o numba com o gerenciador de pacotes que instalou o QGIS.</translation>
  </message>
  <message>
   <source>it failed a trial run on this machine</source>
   <translation>ele falhou em um teste nesta máquina</translation>
  </message>
  <message>
   <source>Use Automatic kriging, ordinary kriging or the spline.</source>
   <translation>Use a Krigagem automática, a krigagem ordinária ou a spline.</translation>
  </message>
  <message>
   <source>It needs plain numbers. For a map of angles, use Automatic kriging.</source>
   <translation>São necessários números comuns. Para um mapa de ângulos, use a Krigagem automática.</translation>
  </message>
  <message>
   <source>Use 'Krige a series' (fastkriging:krigeseries).</source>
   <translation>Use 'Krigar uma série' (fastkriging:krigeseries).</translation>
  </message>
  <message>
   <source>INPUT is a point cloud. Give it as POINT_CLOUD to 'Terrain model' (fastkriging:terrain).</source>
   <translation>INPUT é uma nuvem de pontos. Informe-a como POINT_CLOUD em 'Modelo de terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>Choices: {names}.</source>
   <translation>Opções: {names}.</translation>
  </message>
  <message>
   <source>{name} cannot be combined with {other}. {cure}</source>
   <translation>Não é possível combinar {name} com {other}. {cure}</translation>
  </message>
  <message>
   <source>The algorithm {id} has no parameter {name}, so that was ignored.</source>
   <translation>O algoritmo {id} não tem o parâmetro {name}, que por isso foi ignorado.</translation>
  </message>
  <message>
   <source>Fast Kriging needs numpy and SciPy in QGIS's Python ({error}). On Debian, install python3-scipy.</source>
   <translation>O Fast Kriging precisa do numpy e do SciPy no Python do QGIS ({error}). No Debian, instale python3-scipy.</translation>
  </message>
  <message>
   <source>{name} cannot be {values!r}</source>
   <translation>{name} não pode ser {values!r}</translation>
  </message>
  <message>
   <source>The machine ran out of memory. Close other programs, or use fewer points.</source>
   <translation>A máquina ficou sem memória. Feche outros programas ou use menos pontos.</translation>
  </message>
  <message>
   <source>{name}: {field}, report</source>
   <translation>{name}: {field}, relatório</translation>
  </message>
  <message>
   <source>Height field</source>
   <translation>Campo de cota</translation>
  </message>
  <message>
   <source>Blank: the geometry's Z.</source>
   <translation>Em branco: o Z da geometria.</translation>
  </message>
  <message>
   <source>Point cloud</source>
   <translation>Nuvem de pontos</translation>
  </message>
  <message>
   <source>Breaklines</source>
   <translation>Linhas de quebra</translation>
  </message>
  <message>
   <source>Height field of the breaklines</source>
   <translation>Campo de cota das linhas de quebra</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Curvas de nível</translation>
  </message>
  <message>
   <source>Lines whose height is known, and across which the ground is smooth.</source>
   <translation>Linhas de cota conhecida, através das quais o terreno é suave.</translation>
  </message>
  <message>
   <source>Height field of the contours</source>
   <translation>Campo de cota das curvas de nível</translation>
  </message>
  <message>
   <source>One or more LAS, LAZ or COPC files. The first use downloads the packages that read them.</source>
   <translation>Um ou mais arquivos LAS, LAZ ou COPC. O primeiro uso baixa os pacotes que os leem.</translation>
  </message>
  <message>
   <source>Classes of the point cloud</source>
   <translation>Classes da nuvem de pontos</translation>
  </message>
  <message>
   <source>Their numbers, such as 2,9. Blank: ground.</source>
   <translation>Os números delas, como 2,9. Em branco: solo.</translation>
  </message>
  <message>
   <source>Lines along which the height is known and the slope may jump, such as a toe or a crest.</source>
   <translation>Linhas ao longo das quais a cota é conhecida e a declividade pode saltar, como um pé ou uma crista de talude.</translation>
  </message>
  <message>
   <source>Blank: the lines' Z.</source>
   <translation>Em branco: o Z das linhas.</translation>
  </message>
  <message>
   <source>Centreline</source>
   <translation>Eixo do canal</translation>
  </message>
  <message>
   <source>Banks</source>
   <translation>Margens</translation>
  </message>
  <message>
   <source>The line along the middle of the channel. Blank: found from the banks, or from the sections.</source>
   <translation>A linha que segue o meio do canal. Em branco: obtida das margens ou das seções.</translation>
  </message>
  <message>
   <source>The channel's polygon, which is also the mask. Blank: the ground between the sections' ends.</source>
   <translation>O polígono do canal, que é também a máscara. Em branco: o terreno entre as pontas das seções.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Logarithm</source>
   <translation>Logaritmo</translation>
  </message>
  <message>
   <source>Matérn</source>
   <translation>Matérn</translation>
  </message>
  <message>
   <source>Stationary: from the variogram alone</source>
   <translation>Estacionário: só do variograma</translation>
  </message>
  <message>
   <source>Local: larger where the values vary more</source>
   <translation>Local: maior onde os valores variam mais</translation>
  </message>
  <message>
   <source>Censored: estimate each from its limit and its neighbours</source>
   <translation>Censurados: estimar cada um pelo seu limite e pelos vizinhos</translation>
  </message>
  <message>
   <source>Half of the limit</source>
   <translation>Metade do limite</translation>
  </message>
  <message>
   <source>Skip them</source>
   <translation>Ignorá-los</translation>
  </message>
  <message>
   <source>Keep them</source>
   <translation>Mantê-los</translation>
  </message>
  <message>
   <source>Downweight them</source>
   <translation>Reduzir o peso deles</translation>
  </message>
  <message>
   <source>Rectangle around the points</source>
   <translation>Retângulo em volta dos pontos</translation>
  </message>
  <message>
   <source>Sampled area: the outline of the points</source>
   <translation>Área amostrada: o contorno dos pontos</translation>
  </message>
  <message>
   <source>Map: the least error</source>
   <translation>Mapa: o menor erro</translation>
  </message>
  <message>
   <source>Limit: settle which ground is above the threshold</source>
   <translation>Limite: decidir que terreno está acima do limiar</translation>
  </message>
  <message>
   <source>All gaps</source>
   <translation>Todas as lacunas</translation>
  </message>
  <message>
   <source>Inner gaps only</source>
   <translation>Só as lacunas internas</translation>
  </message>
  <message>
   <source>IFGT (improved fast Gauss transform)</source>
   <translation>IFGT (transformada rápida de Gauss melhorada)</translation>
  </message>
  <message>
   <source>ANN (radius search in a tree)</source>
   <translation>ANN (busca por raio em uma árvore)</translation>
  </message>
  <message>
   <source>GPU (graphics card)</source>
   <translation>GPU (placa de vídeo)</translation>
  </message>
  <message>
   <source>Distributed (on a Dask cluster)</source>
   <translation>Distribuído (em um cluster Dask)</translation>
  </message>
  <message>
   <source>Nearest points</source>
   <translation>Pontos mais próximos</translation>
  </message>
  <message>
   <source>Radius: the points within it</source>
   <translation>Raio: os pontos dentro dele</translation>
  </message>
  <message>
   <source>Wendland 1</source>
   <translation>Wendland 1</translation>
  </message>
  <message>
   <source>Wendland 2</source>
   <translation>Wendland 2</translation>
  </message>
  <message>
   <source>Top hat</source>
   <translation>Retangular</translation>
  </message>
  <message>
   <source>Bar (|)</source>
   <translation>Barra (|)</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>Tabulação</translation>
  </message>
  <message>
   <source>Semicolon</source>
   <translation>Ponto e vírgula</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Vírgula</translation>
  </message>
  <message>
   <source>Space</source>
   <translation>Espaço</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Ponto</translation>
  </message>
  <message>
   <source>Day first</source>
   <translation>Dia primeiro</translation>
  </message>
  <message>
   <source>Month first</source>
   <translation>Mês primeiro</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Nenhuma</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linear</translation>
  </message>
  <message>
   <source>Quadratic</source>
   <translation>Quadrática</translation>
  </message>
  <message>
   <source>Exponential</source>
   <translation>Exponencial</translation>
  </message>
  <message>
   <source>Spherical</source>
   <translation>Esférico</translation>
  </message>
  <message>
   <source>Gaussian</source>
   <translation>Gaussiano</translation>
  </message>
  <message>
   <source>Power</source>
   <translation>Potência</translation>
  </message>
  <message>
   <source>Direct</source>
   <translation>Direto</translation>
  </message>
  <message>
   <source>Fast</source>
   <translation>Rápido</translation>
  </message>
  <message>
   <source>Tapered</source>
   <translation>Atenuado</translation>
  </message>
  <message>
   <source>Projected</source>
   <translation>Projetado</translation>
  </message>
  <message>
   <source>Dual</source>
   <translation>Dual</translation>
  </message>
  <message>
   <source>Multigrid</source>
   <translation>Multigrade</translation>
  </message>
  <message>
   <source>Map units</source>
   <translation>Unidades do mapa</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pés</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Pés topográficos dos EUA</translation>
  </message>
  <message>
   <source>{name} is “{label}”</source>
   <translation>{name} é “{label}”</translation>
  </message>
  <message>
   <source>{message} (In the dialog, {labels}.)</source>
   <translation>{message} (Na janela, {labels}.)</translation>
  </message>
  <message>
   <source>A compressed GeoTIFF, or the GDAL format that the extension names.</source>
   <translation>Um GeoTIFF comprimido, ou o formato GDAL que a extensão indicar.</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Erro padrão</translation>
  </message>
  <message>
   <source>How far a new measurement may lie from each cell: within twice this, about 95 times in 100.</source>
   <translation>Quanto uma nova medição pode diferir de cada célula: até o dobro disto, cerca de 95 vezes em 100.</translation>
  </message>
  <message>
   <source>Percentiles</source>
   <translation>Percentis</translation>
  </message>
  <message>
   <source>A band for each percentile: 2.5, 50 and 97.5 unless others are given.</source>
   <translation>Uma banda para cada percentil: 2.5, 50 e 97.5, se outros não forem informados.</translation>
  </message>
  <message>
   <source>Probability of exceeding the threshold</source>
   <translation>Probabilidade de exceder o limiar</translation>
  </message>
  <message>
   <source>From 0 to 1. It needs the threshold.</source>
   <translation>De 0 a 1. Precisa do limiar.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <translation>Arquivos HTML (*.html)</translation>
  </message>
  <message>
   <source>One page that says how good the map is and what looks wrong, with the maps and the variogram.</source>
   <translation>Uma página que diz quão bom é o mapa e o que parece errado, com os mapas e o variograma.</translation>
  </message>
  <message>
   <source>Suspect points</source>
   <translation>Pontos suspeitos</translation>
  </message>
  <message>
   <source>The outliers, no-data codes and stray points, with feature_id, value and reason.</source>
   <translation>Os valores atípicos, os códigos de ausência de dados e os pontos isolados, com feature_id, value e reason.</translation>
  </message>
  <message>
   <source>Method used</source>
   <translation>Método usado</translation>
  </message>
  <message>
   <source>Largest misfit of the kriging equations</source>
   <translation>Maior resíduo das equações de krigagem</translation>
  </message>
  <message>
   <source>Coefficients of the drift</source>
   <translation>Coeficientes da deriva</translation>
  </message>
  <message>
   <source>Variogram used</source>
   <translation>Variograma usado</translation>
  </message>
  <message>
   <source>Points used</source>
   <translation>Pontos usados</translation>
  </message>
  <message>
   <source>Points skipped</source>
   <translation>Pontos ignorados</translation>
  </message>
  <message>
   <source>Typical error of the map's cells</source>
   <translation>Erro típico das células do mapa</translation>
  </message>
  <message>
   <source>Lines at round levels, which are dashed where the data do not fix them.</source>
   <translation>Linhas em níveis redondos, tracejadas onde os dados não as determinam.</translation>
  </message>
  <message>
   <source>The CRS in which distances are measured, and that of a raster. Blank: the layer's.</source>
   <translation>O SRC em que as distâncias são medidas, e o de um raster. Em branco: o da camada.</translation>
  </message>
  <message>
   <source>Target CRS</source>
   <translation>SRC de destino</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Pontos</translation>
  </message>
  <message>
   <source>A point layer with the measurements. Selections, filters, joins and unsaved edits are honoured.</source>
   <translation>Uma camada de pontos com as medições. Seleções, filtros, uniões e edições não salvas são respeitados.</translation>
  </message>
  <message>
   <source>Value field</source>
   <translation>Campo de valor</translation>
  </message>
  <message>
   <source>The field to map. Points without a number in it are skipped. Blank: the geometry's Z.</source>
   <translation>O campo a mapear. Os pontos sem número nele são ignorados. Em branco: o Z da geometria.</translation>
  </message>
  <message>
   <source>Lines with a value</source>
   <translation>Linhas com um valor</translation>
  </message>
  <message>
   <source>Value field of the lines</source>
   <translation>Campo de valor das linhas</translation>
  </message>
  <message>
   <source>Each cell then stays between the levels around it.</source>
   <translation>Cada célula fica então entre os níveis que a cercam.</translation>
  </message>
  <message>
   <source>Contours, shores or breaklines, or outlines of polygons. Points may then be blank.</source>
   <translation>Curvas de nível, margens ou linhas de quebra, ou contornos de polígonos. Os pontos podem então ficar em branco.</translation>
  </message>
  <message>
   <source>Blank: the one value below, or else the lines' Z.</source>
   <translation>Em branco: o valor único abaixo, ou então o Z das linhas.</translation>
  </message>
  <message>
   <source>Or one value for all the lines</source>
   <translation>Ou um só valor para todas as linhas</translation>
  </message>
  <message>
   <source>Such as 0 for the depth at a shore.</source>
   <translation>Como 0 para a profundidade em uma margem.</translation>
  </message>
  <message>
   <source>The lines are a complete set of contours</source>
   <translation>As linhas são um conjunto completo de curvas de nível</translation>
  </message>
  <message>
   <source>For angles: 360 for a wind or an aspect, or 180 for a strike. Blank: plain numbers.</source>
   <translation>Para ângulos: 360 para um vento ou uma orientação de vertente, ou 180 para uma direção de camada. Em branco: números comuns.</translation>
  </message>
  <message>
   <source>Period of angles</source>
   <translation>Período dos ângulos</translation>
  </message>
  <message>
   <source>Variogram model</source>
   <translation>Modelo de variograma</translation>
  </message>
  <message>
   <source>The shape of the variogram. Exponential and spherical suit rough surfaces, Gaussian very smooth ones, and Matérn those between. The automatic choice is the one that predicts best. Linear and power never level off.</source>
   <translation>A forma do variograma. O exponencial e o esférico servem para superfícies rugosas, o gaussiano para as muito suaves, e o de Matérn para as intermediárias. A escolha automática é a que prediz melhor. O linear e o de potência nunca se estabilizam.</translation>
  </message>
  <message>
   <source>Nugget</source>
   <translation>Efeito pepita</translation>
  </message>
  <message>
   <source>The variance of measurement noise: zero or more. Blank: fitted to the data.</source>
   <translation>A variância do ruído de medição: zero ou mais. Em branco: ajustado aos dados.</translation>
  </message>
  <message>
   <source>Partial sill</source>
   <translation>Patamar parcial</translation>
  </message>
  <message>
   <source>The variance without the nugget: zero or more. Blank: fitted to the data.</source>
   <translation>A variância sem o efeito pepita: zero ou mais. Em branco: ajustado aos dados.</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Alcance</translation>
  </message>
  <message>
   <source>The distance at which values are as good as unrelated, in the target CRS's unit, or in metres if that is degrees: above zero. Blank: fitted to the data.</source>
   <translation>A distância em que os valores praticamente não têm relação, na unidade do SRC de destino, ou em metros se ele estiver em graus: acima de zero. Em branco: ajustado aos dados.</translation>
  </message>
  <message>
   <source>Azimuth of the longest range</source>
   <translation>Azimute do maior alcance</translation>
  </message>
  <message>
   <source>In degrees clockwise from north. Blank: fitted to the data.</source>
   <translation>Em graus a partir do norte, no sentido horário. Em branco: ajustado aos dados.</translation>
  </message>
  <message>
   <source>Anisotropy ratio (shortest range over longest)</source>
   <translation>Razão de anisotropia (menor alcance sobre o maior)</translation>
  </message>
  <message>
   <source>Above 0 and at most 1, which makes all directions alike. Blank: fitted to the data.</source>
   <translation>Acima de 0 e no máximo 1, que iguala todas as direções. Em branco: ajustada aos dados.</translation>
  </message>
  <message>
   <source>Whole variogram as text</source>
   <translation>Variograma inteiro como texto</translation>
  </message>
  <message>
   <source>Replaces the model and its five numbers. For example: nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5). The plain numbers are the partial sill and the range. Every run returns its variogram in this form.</source>
   <translation>Substitui o modelo e seus cinco números. Por exemplo: nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5). Os números sem nome são o patamar parcial e o alcance. Toda execução devolve seu variograma nesta forma.</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <source>How the equations are solved. Those up to gpu all give the exact global map, and auto takes the quickest. The next four give other maps, and are for matching older work. distributed solves the exact map on the cluster of SCHEDULER.</source>
   <translation>Como as equações são resolvidas. Todos até gpu dão o mapa global exato, e auto usa o mais rápido. Os quatro seguintes dão outros mapas, e servem para reproduzir trabalhos antigos. distributed resolve o mapa exato no cluster de SCHEDULER.</translation>
  </message>
  <message>
   <source>Taper</source>
   <translation>Função de atenuação</translation>
  </message>
  <message>
   <source>For tapered and projected: the function that takes the covariance to zero.</source>
   <translation>Para tapered e projected: a função que leva a covariância a zero.</translation>
  </message>
  <message>
   <source>Taper range</source>
   <translation>Alcance da atenuação</translation>
  </message>
  <message>
   <source>For tapered and projected: where the taper is zero. Above zero. Blank: where the covariance falls below a millionth of the sill.</source>
   <translation>Para tapered e projected: onde a função de atenuação é zero. Acima de zero. Em branco: onde a covariância cai abaixo de um milionésimo do patamar.</translation>
  </message>
  <message>
   <source>Number of neighbours</source>
   <translation>Número de vizinhos</translation>
  </message>
  <message>
   <source>For nearest: how many points each cell uses, from 1 to 1,500.</source>
   <translation>Para nearest: quantos pontos cada célula usa, de 1 a 1500.</translation>
  </message>
  <message>
   <source>Search radius</source>
   <translation>Raio de busca</translation>
  </message>
  <message>
   <source>For radius: each cell uses the points within it. Above zero. Blank: where the covariance falls below a millionth of the sill.</source>
   <translation>Para radius: cada célula usa os pontos dentro dele. Acima de zero. Em branco: onde a covariância cai abaixo de um milionésimo do patamar.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Extensão</translation>
  </message>
  <message>
   <source>As xmin,xmax,ymin,ymax. The upper-left corner is kept, and the other edges move outwards to a whole cell. Blank: the mask's extent, or else one that holds every point.</source>
   <translation>Como xmin,xmax,ymin,ymax. O canto superior esquerdo é mantido, e as outras bordas avançam até completar uma célula. Em branco: a extensão da máscara, ou então uma que contenha todos os pontos.</translation>
  </message>
  <message>
   <source>Pixel size</source>
   <translation>Tamanho do pixel</translation>
  </message>
  <message>
   <source>The side of a cell: above zero. Blank: a round size that gives about 1,000 cells across.</source>
   <translation>O lado de uma célula: acima de zero. Em branco: um tamanho redondo que dê cerca de 1000 células de lado a lado.</translation>
  </message>
  <message>
   <source>Unit of the pixel size</source>
   <translation>Unidade do tamanho do pixel</translation>
  </message>
  <message>
   <source>Map units are those of the raster's CRS, which may be degrees. In degrees, metres are true at the middle of the map.</source>
   <translation>As unidades do mapa são as do SRC do raster, que podem ser graus. Em graus, os metros são exatos no meio do mapa.</translation>
  </message>
  <message>
   <source>Copy the grid of a raster</source>
   <translation>Copiar a grade de um raster</translation>
  </message>
  <message>
   <source>A raster whose extent, pixel size and CRS are taken in place of those three settings.</source>
   <translation>Um raster cuja extensão, tamanho de pixel e SRC são usados no lugar dessas três configurações.</translation>
  </message>
  <message>
   <source>Polygons. Cells whose centre is outside them are left empty. Points outside them still count.</source>
   <translation>Polígonos. As células com o centro fora deles ficam vazias. Os pontos fora deles ainda contam.</translation>
  </message>
  <message>
   <source>Mask</source>
   <translation>Máscara</translation>
  </message>
  <message>
   <source>Shores, faults or walls: lines, or the outlines of polygons, that the map must go around. A part that they cut off from every point is left empty.</source>
   <translation>Margens, falhas ou muros: linhas, ou contornos de polígonos, que o mapa deve contornar. Uma parte que eles isolem de todos os pontos fica vazia.</translation>
  </message>
  <message>
   <source>Barriers</source>
   <translation>Barreiras</translation>
  </message>
  <message>
   <source>The largest allowed difference between any cell and the exact solution, as a fraction of the values' standard deviation: from 1e-10 to 1.</source>
   <translation>A maior diferença permitida entre qualquer célula e a solução exata, como fração do desvio padrão dos valores: de 1e-10 a 1.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolerância</translation>
  </message>
  <message>
   <source>Trend</source>
   <translation>Tendência</translation>
  </message>
  <message>
   <source>How the mean changes with the coordinates.</source>
   <translation>Como a média muda com as coordenadas.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Covariáveis</translation>
  </message>
  <message>
   <source>Rasters that the mean follows, in any CRS and resolution. Each band is read at a point's cell.</source>
   <translation>Rasters que a média acompanha, em qualquer SRC e resolução. Cada banda é lida na célula do ponto.</translation>
  </message>
  <message>
   <source>Covariates that are classes</source>
   <translation>Covariáveis que são classes</translation>
  </message>
  <message>
   <source>Rasters of codes, such as soil type. Each class gets a mean of its own, so each needs some points.</source>
   <translation>Rasters de códigos, como o tipo de solo. Cada classe recebe sua própria média, e por isso precisa de alguns pontos.</translation>
  </message>
  <message>
   <source>Linear is the textbook's drift, which suits a few covariates. The automatic choice learns linear and curved effects from many, and does without them if they do not help.</source>
   <translation>Linear é a deriva clássica, que serve para poucas covariáveis. A escolha automática aprende efeitos lineares e curvos de muitas, e as dispensa se não ajudarem.</translation>
  </message>
  <message>
   <source>Use of the covariates</source>
   <translation>Uso das covariáveis</translation>
  </message>
  <message>
   <source>For skewed values, such as concentrations or rainfall. The automatic choice is the transform that predicts best, which may be none. It accepts zeros, and keeps the map at or above zero if the values are. With any transform, the results are in the values' own unit.</source>
   <translation>Para valores assimétricos, como concentrações ou chuva. A escolha automática é a transformação que prediz melhor, que pode ser nenhuma. Ela aceita zeros, e o mapa não fica negativo se os valores não forem. Com qualquer transformação, os resultados ficam na unidade dos valores.</translation>
  </message>
  <message>
   <source>Transform</source>
   <translation>Transformação</translation>
  </message>
  <message>
   <source>A stationary error depends only on the distance to the points. A local one is larger where the values are hard to predict, and smaller where they are easy.</source>
   <translation>Um erro estacionário depende só da distância aos pontos. Um erro local é maior onde os valores são difíceis de predizer, e menor onde são fáceis.</translation>
  </message>
  <message>
   <source>Error model</source>
   <translation>Modelo do erro</translation>
  </message>
  <message>
   <source>Choose the transform, the error model and the use of covariates as Automatic kriging does, so that the results are those of its map. A setting that you have changed is kept.</source>
   <translation>Escolher a transformação, o modelo do erro e o uso das covariáveis como faz a Krigagem automática, para que os resultados sejam os do mapa dela. Uma configuração que você alterou é mantida.</translation>
  </message>
  <message>
   <source>Use the settings of Automatic kriging</source>
   <translation>Usar as configurações da Krigagem automática</translation>
  </message>
  <message>
   <source>Field of measurement errors</source>
   <translation>Campo dos erros de medição</translation>
  </message>
  <message>
   <source>Each measurement's own standard deviation, so that precise ones count for more. Blank: all are alike.</source>
   <translation>O desvio padrão de cada medição, para que as precisas contem mais. Em branco: todas são iguais.</translation>
  </message>
  <message>
   <source>For counts: the number tested</source>
   <translation>Para contagens: o número de examinados</translation>
  </message>
  <message>
   <source>The value field then counts the cases among so many. The results are shares, from 0 to 1.</source>
   <translation>O campo de valor conta então os casos entre tantos examinados. Os resultados são proporções, de 0 a 1.</translation>
  </message>
  <message>
   <source>For counts: the exposure</source>
   <translation>Para contagens: a exposição</translation>
  </message>
  <message>
   <source>The value field then counts the events in so much time, area or population. The results are rates.</source>
   <translation>O campo de valor conta então os eventos nesse tempo, área ou população. Os resultados são taxas.</translation>
  </message>
  <message>
   <source>Unit of the values</source>
   <translation>Unidade dos valores</translation>
  </message>
  <message>
   <source>Such as mg/kg or m. It goes into the report and the legends.</source>
   <translation>Como mg/kg ou m. Ela aparece no relatório e nas legendas.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <source>What is mapped. Blank: the names of the layer and the field.</source>
   <translation>O que é mapeado. Em branco: os nomes da camada e do campo.</translation>
  </message>
  <message>
   <source>Author of the report</source>
   <translation>Autor do relatório</translation>
  </message>
  <message>
   <source>Blank: the last one that was given.</source>
   <translation>Em branco: o último que foi informado.</translation>
  </message>
  <message>
   <source>Numeric fields of the layer that the mean follows.</source>
   <translation>Campos numéricos da camada que a média acompanha.</translation>
  </message>
  <message>
   <source>Covariates in fields</source>
   <translation>Covariáveis em campos</translation>
  </message>
  <message>
   <source>Secondary fields</source>
   <translation>Campos secundários</translation>
  </message>
  <message>
   <source>Secondary points</source>
   <translation>Pontos secundários</translation>
  </message>
  <message>
   <source>Field of the secondary points</source>
   <translation>Campo dos pontos secundários</translation>
  </message>
  <message>
   <source>Secondary raster</source>
   <translation>Raster secundário</translation>
  </message>
  <message>
   <source>Other fields of the points. Each may be empty where it was not measured, as the value may.</source>
   <translation>Outros campos dos pontos. Cada um pode ficar vazio onde não foi medido, assim como o valor.</translation>
  </message>
  <message>
   <source>Another point layer, in any CRS.</source>
   <translation>Outra camada de pontos, em qualquer SRC.</translation>
  </message>
  <message>
   <source>Each cell of its first band counts as a measurement at its centre. It need not cover the map.</source>
   <translation>Cada célula da primeira banda conta como uma medição no seu centro. Ele não precisa cobrir o mapa.</translation>
  </message>
  <message>
   <source>The sampled area leaves out the ground far from the points. A mask, extent or template replaces it.</source>
   <translation>A área amostrada exclui o terreno distante dos pontos. Uma máscara, uma extensão ou uma grade copiada a substitui.</translation>
  </message>
  <message>
   <source>Area to map</source>
   <translation>Área a mapear</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>Limiar</translation>
  </message>
  <message>
   <source>A value such as a legal limit, to get the probability that a measurement exceeds it.</source>
   <translation>Um valor, como um limite legal, para obter a probabilidade de uma medição excedê-lo.</translation>
  </message>
  <message>
   <source>Such as 2.5,50,97.5. A new measurement is below each with that probability.</source>
   <translation>Como 2.5,50,97.5. Uma nova medição fica abaixo de cada um com essa probabilidade.</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Zonas</translation>
  </message>
  <message>
   <source>Such as a legal limit. Each zone gets its area above it.</source>
   <translation>Como um limite legal. Cada zona recebe sua área acima dele.</translation>
  </message>
  <message>
   <source>Those that each answer gets. Blank: 5,50,95.</source>
   <translation>Os que cada resposta recebe. Em branco: 5,50,95.</translation>
  </message>
  <message>
   <source>Or several value fields</source>
   <translation>Ou vários campos de valor</translation>
  </message>
  <message>
   <source>For a series: the field of dates or groups</source>
   <translation>Para uma série: o campo de datas ou grupos</translation>
  </message>
  <message>
   <source>Each date, depth or year is kriged by itself.</source>
   <translation>Cada data, profundidade ou ano é krigado separadamente.</translation>
  </message>
  <message>
   <source>Each is kriged by itself. They take the place of the value field.</source>
   <translation>Cada um é krigado separadamente. Eles substituem o campo de valor.</translation>
  </message>
  <message>
   <source>Non-detects, such as &lt;0.5</source>
   <translation>Não detectados, como &lt;0.5</translation>
  </message>
  <message>
   <source>A censored value is taken to lie below its limit, and is estimated from its neighbours. Skipping non-detects maps clean ground as polluted. A value such as &gt;100 lies above its limit.</source>
   <translation>Supõe-se que um valor censurado esteja abaixo do seu limite, e ele é estimado pelos vizinhos. Ignorar os não detectados faz terreno limpo parecer poluído. Um valor como &gt;100 está acima do seu limite.</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>Valores atípicos</translation>
  </message>
  <message>
   <source>What to do with a value that is far from all its neighbours. Keep it if it may be a real hot spot. A downweighted one is almost ignored. In both cases the log names it.</source>
   <translation>O que fazer com um valor muito diferente de todos os vizinhos. Mantenha-o se puder ser um foco real. Com o peso reduzido, ele é quase ignorado. Nos dois casos, o registro o aponta.</translation>
  </message>
  <message>
   <source>Least possible value</source>
   <translation>Menor valor possível</translation>
  </message>
  <message>
   <source>No prediction or percentile lies below this, and measurements that do are skipped. Blank: no bound.</source>
   <translation>Nenhuma predição ou percentil fica abaixo disto, e as medições que ficam são ignoradas. Em branco: sem limite.</translation>
  </message>
  <message>
   <source>Greatest possible value</source>
   <translation>Maior valor possível</translation>
  </message>
  <message>
   <source>No prediction or percentile lies above this, and measurements that do are skipped. Blank: no bound.</source>
   <translation>Nenhuma predição ou percentil fica acima disto, e as medições que ficam são ignoradas. Em branco: sem limite.</translation>
  </message>
  <message>
   <source>Value to skip</source>
   <translation>Valor a ignorar</translation>
  </message>
  <message>
   <source>A code for a missing value, such as -9999 or 1e31. Blank: none.</source>
   <translation>Um código para valor ausente, como -9999 ou 1e31. Em branco: nenhum.</translation>
  </message>
  <message>
   <source>Some databases write -5 for 'below 5'. This reads the negative values of the value field so.</source>
   <translation>Alguns bancos de dados escrevem -5 para 'abaixo de 5'. Isto lê assim os valores negativos do campo de valor.</translation>
  </message>
  <message>
   <source>Negative values are detection limits</source>
   <translation>Valores negativos são limites de detecção</translation>
  </message>
  <message>
   <source>Block kriging: predict each cell's mean</source>
   <translation>Krigagem de blocos: predizer a média de cada célula</translation>
  </message>
  <message>
   <source>Otherwise its centre. The mean has a smaller standard error.</source>
   <translation>Caso contrário, o centro dela. A média tem um erro padrão menor.</translation>
  </message>
  <message>
   <source>Otherwise the nugget is treated as noise and smoothed away. It changes only places that lie on a point.</source>
   <translation>Caso contrário, o efeito pepita é tratado como ruído e suavizado. Só mudam os lugares que coincidem com um ponto.</translation>
  </message>
  <message>
   <source>Return the measured value at a measured site</source>
   <translation>Devolver o valor medido em um local medido</translation>
  </message>
  <message>
   <source>The address of a Dask cluster that you trust, such as tcp://10.0.0.5:8786, to compute the raster's tiles on. A layer that is too large for this machine is solved there too. Blank: this machine's cores.</source>
   <translation>O endereço de um cluster Dask em que você confia, como tcp://10.0.0.5:8786, para calcular os ladrilhos do raster. Uma camada grande demais para esta máquina também é resolvida lá. Em branco: os núcleos desta máquina.</translation>
  </message>
  <message>
   <source>Dask scheduler</source>
   <translation>Escalonador do Dask</translation>
  </message>
  <message>
   <source>How to read text such as 5/03/2024. auto tells from the other dates, and stops if they leave it open.</source>
   <translation>Como ler um texto como 5/03/2024. auto deduz pelas outras datas, e para se elas deixarem dúvida.</translation>
  </message>
  <message>
   <source>Order of day and month</source>
   <translation>Ordem do dia e do mês</translation>
  </message>
  <message>
   <source>{name} names the same file as another output. Give it a file of its own.</source>
   <translation>{name} indica o mesmo arquivo que outra saída. Dê-lhe um arquivo próprio.</translation>
  </message>
  <message>
   <source>The folder {path!r} does not exist. Create it, or choose another {name}.</source>
   <translation>A pasta {path!r} não existe. Crie-a ou escolha outro {name}.</translation>
  </message>
  <message>
   <source>{path!r} is a folder. Give {name} the name of a file.</source>
   <translation>{path!r} é uma pasta. Dê a {name} o nome de um arquivo.</translation>
  </message>
  <message>
   <source>{path!r} holds other layers or sheets, which would be lost. Choose a new file as {output}.</source>
   <translation>{path!r} contém outras camadas ou planilhas, que seriam perdidas. Escolha um arquivo novo como {output}.</translation>
  </message>
  <message>
   <source>{output} would replace {reader}, whose data would be lost. Give it a file of its own.</source>
   <translation>{output} substituiria {reader}, cujos dados seriam perdidos. Dê-lhe um arquivo próprio.</translation>
  </message>
  <message>
   <source>{path!r} is open in QGIS or in another program, so it cannot be replaced. Remove its layer from the project or close that program, or choose another {name}.</source>
   <translation>{path!r} está aberto no QGIS ou em outro programa, e não pode ser substituído. Remova a camada do projeto ou feche esse programa, ou escolha outro {name}.</translation>
  </message>
  <message>
   <source>{path!r} cannot be written: {cause}. Check that the folder is writable, that the disk has room and that the file is not open, or choose another {name}.</source>
   <translation>Não é possível gravar {path!r}: {cause}. Verifique se a pasta permite gravação, se o disco tem espaço e se o arquivo não está aberto, ou escolha outro {name}.</translation>
  </message>
  <message>
   <source>1 Make a map</source>
   <translation>1 Fazer um mapa</translation>
  </message>
  <message>
   <source>2 Terrain and volumes</source>
   <translation>2 Terreno e volumes</translation>
  </message>
  <message>
   <source>3 Answers for areas</source>
   <translation>3 Respostas por área</translation>
  </message>
  <message>
   <source>4 Check a map</source>
   <translation>4 Verificar um mapa</translation>
  </message>
  <message>
   <source>5 Prepare data</source>
   <translation>5 Preparar dados</translation>
  </message>
  <message>
   <source>6 Other kinds of map</source>
   <translation>6 Outros tipos de mapa</translation>
  </message>
  <message>
   <source>7 Textbook kriging</source>
   <translation>7 Krigagem clássica</translation>
  </message>
  <message>
   <source>8 Example models</source>
   <translation>8 Modelos de exemplo</translation>
  </message>
  <message>
   <source>9 Installation</source>
   <translation>9 Instalação</translation>
  </message>
  <message>
   <source>The report</source>
   <translation>O relatório</translation>
  </message>
  <message>
   <source>Lines as data</source>
   <translation>Linhas como dados</translation>
  </message>
  <message>
   <source>The values</source>
   <translation>Os valores</translation>
  </message>
  <message>
   <source>The raster</source>
   <translation>O raster</translation>
  </message>
  <message>
   <source>Other data</source>
   <translation>Outros dados</translation>
  </message>
  <message>
   <source>The model</source>
   <translation>O modelo</translation>
  </message>
  <message>
   <source>The computation</source>
   <translation>O cálculo</translation>
  </message>
  <message>
   <source>Reading a raster of {cells:,} cells</source>
   <translation>A leitura de um raster de {cells:,} células</translation>
  </message>
  <message>
   <source>Clip it to what is needed first.</source>
   <translation>Recorte-o antes para o que for necessário.</translation>
  </message>
  <message>
   <source>{pieces:,} polygons of BARRIERS touch or overlap, so they were dissolved. To keep the edges between them as barriers, convert them with 'Polygons to lines'.</source>
   <translation>{pieces:,} polígonos de BARRIERS se tocam ou se sobrepõem, e foram dissolvidos. Para manter como barreiras as bordas entre eles, converta-os com 'Polígonos para linhas'.</translation>
  </message>
  <message>
   <source>{lost:,} vertices of BARRIERS have no place in {crs}, so their lines are open there. Clip it.</source>
   <translation>{lost:,} vértices de BARRIERS não têm posição em {crs}, e suas linhas ficam abertas ali. Recorte a camada.</translation>
  </message>
  <message>
   <source>The holes begin at different levels. If those are heights, give a raster of the ground as SURFACE, or some blocks will lie in the air.</source>
   <translation>Os furos começam em níveis diferentes. Se forem cotas, informe um raster do terreno como SURFACE, ou alguns blocos ficarão no ar.</translation>
  </message>
  <message>
   <source>No sample has a length above zero. Check Z_FIELD, Z_TO_FIELD and LENGTH_FIELD.</source>
   <translation>Nenhuma amostra tem comprimento acima de zero. Verifique Z_FIELD, Z_TO_FIELD e LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>Skipped {features}: no length above zero.</source>
   <translation>Sem comprimento acima de zero, e por isso sem uso: {features}.</translation>
  </message>
  <message>
   <source>The {count:,} samples differ in length, so they were made into {total:,} composites.</source>
   <translation>As {count:,} amostras diferem em comprimento, e foram reunidas em {total:,} compostas.</translation>
  </message>
  <message>
   <source>The samples differ in {name!r}, and all counted alike. To weigh them, give it as LENGTH_FIELD.</source>
   <translation>As amostras diferem em {name!r}, e todas contaram igualmente. Para ponderá-las, informe esse campo como LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>Each sample seems to reach from {first!r} to {second!r}, and was taken as a point. To use its middle and its length, give the two ends as Z_FIELD and Z_TO_FIELD, or its length as LENGTH_FIELD.</source>
   <translation>Cada amostra parece ir de {first!r} a {second!r}, e foi tomada como um ponto. Para usar seu meio e seu comprimento, informe as duas pontas como Z_FIELD e Z_TO_FIELD, ou o comprimento como LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>THRESHOLD must be a finite number.</source>
   <translation>THRESHOLD deve ser um número finito.</translation>
  </message>
  <message>
   <source>OUTPUT_PROBABILITY is the probability of exceeding a threshold. Give that as THRESHOLD.</source>
   <translation>OUTPUT_PROBABILITY é a probabilidade de exceder um limiar. Informe-o como THRESHOLD.</translation>
  </message>
  <message>
   <source>{name} is not used, because its raster is skipped. Ask for {output} too.</source>
   <translation>{name} não é usado, porque seu raster foi ignorado. Peça também {output}.</translation>
  </message>
  <message>
   <source>There is no file {path!r}. Choose LAS or LAZ files as POINT_CLOUD.</source>
   <translation>O arquivo {path!r} não existe. Escolha arquivos LAS ou LAZ como POINT_CLOUD.</translation>
  </message>
  <message>
   <source>Reading {count:,} points</source>
   <translation>A leitura de {count:,} pontos</translation>
  </message>
  <message>
   <source>Give fewer tiles at a time.</source>
   <translation>Informe menos arquivos de cada vez.</translation>
  </message>
  <message>
   <source>POINT_CLOUD has no points of the classes {wanted}. It has the classes {found}. Classify its ground first, or name the classes to use in CLASSES.</source>
   <translation>POINT_CLOUD não tem pontos das classes {wanted}. Ela tem as classes {found}. Classifique antes o solo, ou indique em CLASSES as classes a usar.</translation>
  </message>
  <message>
   <source>{path!r} cannot be read to its end. It is cut off or damaged, or is no LAS or LAZ file. Get a new copy.</source>
   <translation>Não é possível ler {path!r} até o fim. Ele está cortado ou danificado, ou não é um arquivo LAS ou LAZ. Obtenha uma nova cópia.</translation>
  </message>
  <message>
   <source>CLASSES must be numbers from 0 to 255, such as 2,9.</source>
   <translation>CLASSES deve conter números de 0 a 255, como 2,9.</translation>
  </message>
  <message>
   <source>The classes 7 and 18 are noise, and are never used.</source>
   <translation>As classes 7 e 18 são ruído, e nunca são usadas.</translation>
  </message>
  <message>
   <source>{subject} holds {code:.10g}, which looks like a no-data code and was taken for one. If it is a real value, change it slightly.</source>
   <translation>{subject} contém {code:.10g}, que parece um código de ausência de dados e foi tratado assim. Se for um valor real, altere-o um pouco.</translation>
  </message>
  <message>
   <source>{subject} mixes the units {units} and {other_units}. Convert its values to one unit.</source>
   <translation>{subject} mistura as unidades {units} e {other_units}. Converta os valores para uma só unidade.</translation>
  </message>
  <message>
   <source>{listed} and {more:,} more</source>
   <translation>{listed} e mais {more:,}</translation>
  </message>
  <message>
   <source>{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least limit, {least:g}. If the limit is another, write it out, as in &lt;0.5.</source>
   <translation>{subject} tem não detectados sem limite, como {example!r}. Supôs-se que estão abaixo do menor limite, {least:g}. Se o limite for outro, escreva-o, como em &lt;0.5.</translation>
  </message>
  <message>
   <source>{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least measured value, {least:g}. If the limit is another, write it out, as in &lt;0.5.</source>
   <translation>{subject} tem não detectados sem limite, como {example!r}. Supôs-se que estão abaixo do menor valor medido, {least:g}. Se o limite for outro, escreva-o, como em &lt;0.5.</translation>
  </message>
  <message>
   <source>COUNT is {count:,}, and must be from 1 to {most_samples:,}. Plan in stages.</source>
   <translation>COUNT é {count:,}, e deve estar entre 1 e {most_samples:,}. Planeje em etapas.</translation>
  </message>
  <message>
   <source>CANDIDATES has no point with a place. Check its filter and its CRS.</source>
   <translation>CANDIDATES não tem nenhum ponto com posição. Verifique o filtro e o SRC.</translation>
  </message>
  <message>
   <source>There are {count:,} covariates, counting each band, and the limit is {most_covariates}. Give fewer.</source>
   <translation>Há {count:,} covariáveis, contando cada banda, e o limite é {most_covariates}. Informe menos.</translation>
  </message>
  <message>
   <source>No point has a value in all the COVARIATES. Check their extents and their CRS.</source>
   <translation>Nenhum ponto tem valor em todas as COVARIATES. Verifique as extensões e o SRC delas.</translation>
  </message>
  <message>
   <source>{name!r} cannot serve among CLASS_COVARIATES. {cause}</source>
   <translation>{name!r} não serve em CLASS_COVARIATES. {cause}</translation>
  </message>
  <message>
   <source>Every point lies in class {codes:.10g} of {name!r}, so that tells nothing.</source>
   <translation>Todos os pontos estão na classe {codes:.10g} de {name!r}, que por isso nada informa.</translation>
  </message>
  <message>
   <source>No point lies in class {code:.10g} of {name!r}, so its mean is unknown and it is left empty. Merge it with a class that is like it.</source>
   <translation>Nenhum ponto está na classe {code:.10g} de {name!r}, então sua média é desconhecida e ela fica vazia. Junte-a a uma classe parecida.</translation>
  </message>
  <message>
   <source>There are no heights. Give INPUT, POINT_CLOUD, BREAKLINES or LINES.</source>
   <translation>Não há cotas. Informe INPUT, POINT_CLOUD, BREAKLINES ou LINES.</translation>
  </message>
  <message>
   <source>Read {count:,} points.</source>
   <translation>Foram lidos {count:,} pontos.</translation>
  </message>
  <message>
   <source>The {total:,} points are denser than the cells, so those in each of {count:,} cells were averaged. The standard error is that of such a mean.</source>
   <translation>Os {total:,} pontos são mais densos que as células, então foi tirada a média dos pontos de cada uma de {count:,} células. O erro padrão é o de uma média dessas.</translation>
  </message>
  <message>
   <source>CENTRELINE must be one line with two or more vertices.</source>
   <translation>CENTRELINE deve ser uma só linha com dois ou mais vértices.</translation>
  </message>
  <message>
   <source>CENTRELINE branches or is broken near {x:.10g}, {y:.10g}. Give one line, and map one channel at a time.</source>
   <translation>CENTRELINE se ramifica ou se interrompe perto de {x:.10g}, {y:.10g}. Informe uma só linha, e mapeie um canal de cada vez.</translation>
  </message>
  <message>
   <source>The unit of the heights was given: {unit}.</source>
   <translation>A unidade das cotas foi informada: {unit}.</translation>
  </message>
  <message>
   <source>The heights were taken to be in the vertical unit of the CRS: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Supôs-se que as cotas estão na unidade vertical do SRC: {unit}. Se não estiverem, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>The heights were taken to be in the horizontal unit of the CRS: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Supôs-se que as cotas estão na unidade horizontal do SRC: {unit}. Se não estiverem, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>No CRS tells the unit of the heights, so it was taken to be this: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Nenhum SRC indica a unidade das cotas, então supôs-se esta: {unit}. Se for outra, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{subject} has names that differ only in case or in spaces, such as {changed!r} and {spellings!r}. They were taken as one. If they are not, rename one.</source>
   <translation>{subject} tem nomes que diferem só em maiúsculas ou espaços, como {changed!r} e {spellings!r}. Eles foram tratados como um só. Se não forem, renomeie um deles.</translation>
  </message>
  <message>
   <source>{subject} looks like dates written as YYYYMMDD. They were used as plain numbers, which leap at the end of each month. Convert them to dates first, with the field calculator.</source>
   <translation>{subject} parece conter datas escritas como AAAAMMDD. Elas foram usadas como números comuns, que saltam no fim de cada mês. Converta-as antes em datas, com a calculadora de campo.</translation>
  </message>
  <message>
   <source>TIME_END is before TIME_START. Swap them.</source>
   <translation>TIME_END é anterior a TIME_START. Troque-os.</translation>
  </message>
  <message>
   <source>The bands lie far from the points, which run from {first} to {last}. Check {name}_START.</source>
   <translation>As bandas estão longe dos pontos, que vão de {first} a {last}. Verifique {name}_START.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a date, such as 2024-03-05 or 2024-03-05 14:30.</source>
   <translation>{name}={text!r} deve ser uma data, como 2024-03-05 ou 2024-03-05 14:30.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number, as the values of {axis}_FIELD are.</source>
   <translation>{name}={text!r} deve ser um número, como os valores de {axis}_FIELD.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number above zero.</source>
   <translation>{name}={text!r} deve ser um número acima de zero.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number above zero: days, or with a unit, such as 6 hours or 1 month.</source>
   <translation>{name}={text!r} deve ser um número acima de zero: em dias, ou com uma unidade em inglês, como 6 hours ou 1 month.</translation>
  </message>
  <message>
   <source>The raster would have {count:,.0f} bands, and the limit is {most_bands:,}. Raise {name}.</source>
   <translation>O raster teria {count:,.0f} bandas, e o limite é {most_bands:,}. Aumente {name}.</translation>
  </message>
  <message>
   <source>LINES has no Z. Give the lines' value as LINES_FIELD, or as one number in LINES_VALUE.</source>
   <translation>LINES não tem Z. Informe o valor das linhas como LINES_FIELD, ou como um só número em LINES_VALUE.</translation>
  </message>
  <message>
   <source>BREAKLINES has no Z. Give the lines' height as BREAKLINES_FIELD.</source>
   <translation>BREAKLINES não tem Z. Informe a cota das linhas como BREAKLINES_FIELD.</translation>
  </message>
  <message>
   <source>LINES_FIELD cannot be combined with LINES_VALUE. Give one or the other.</source>
   <translation>Não é possível combinar LINES_FIELD com LINES_VALUE. Informe um ou outro.</translation>
  </message>
  <message>
   <source>Skipped {features} of {name}: no value.</source>
   <translation>Sem valor em {name}, e por isso sem uso: {features}.</translation>
  </message>
  <message>
   <source>Skipped {features} of {name}: no place in {crs}.</source>
   <translation>Em {name}, sem posição em {crs} e por isso sem uso: {features}.</translation>
  </message>
  <message>
   <source>{name} has no line with a place and a value. Check its filter, its CRS and {name}_FIELD.</source>
   <translation>{name} não tem nenhuma linha com posição e valor. Verifique o filtro, o SRC e {name}_FIELD.</translation>
  </message>
  <message>
   <source>Read {count:,} lines.</source>
   <translation>Foram lidas {count:,} linhas.</translation>
  </message>
  <message>
   <source>{count:,} values are negative, such as {example:g}, and were used as they stand. If {example:g} means 'below {other_example:g}', set NEGATIVE_LIMITS.</source>
   <translation>{count:,} valores são negativos, como {example:g}, e foram usados como estão. Se {example:g} significa 'abaixo de {other_example:g}', marque NEGATIVE_LIMITS.</translation>
  </message>
  <message>
   <source>The field {name!r} explains {share:.0%} of the differences between neighbouring points, so its rows ({labels}) are not alike. If they are different substances or dates, filter the layer, or give {name!r} as GROUP_FIELD to 'Krige a series'. If they are different units, convert them. If they are machines or crews, level them with MACHINE_FIELD in 'Clean yield data'.</source>
   <translation>O campo {name!r} explica {share:.0%} das diferenças entre pontos vizinhos, então suas linhas ({labels}) não são equivalentes. Se forem substâncias ou datas diferentes, filtre a camada, ou informe {name!r} como GROUP_FIELD em 'Krigar uma série'. Se forem unidades diferentes, converta-as. Se forem máquinas ou equipes, nivele-as com MACHINE_FIELD em 'Limpar dados de produtividade'.</translation>
  </message>
  <message>
   <source>Where {name!r} is 0, the angles do not fit their neighbours. If those are calms, which have no direction, filter them out.</source>
   <translation>Onde {name!r} é 0, os ângulos não combinam com os vizinhos. Se forem calmarias, que não têm direção, exclua-as com um filtro.</translation>
  </message>
  <message>
   <source>The same places were measured at several times, and all of them were averaged. For a result for each time, give {name!r} as GROUP_FIELD to 'Krige a series' or to 'Means and totals for areas'.</source>
   <translation>Os mesmos lugares foram medidos em vários momentos, e foi tirada a média de todos. Para um resultado por momento, informe {name!r} como GROUP_FIELD em 'Krigar uma série' ou em 'Médias e totais por área'.</translation>
  </message>
  <message>
   <source>{subject} has no numbers{example}. Choose a numeric field as {name}.</source>
   <translation>{subject} não tem números{example}. Escolha um campo numérico como {name}.</translation>
  </message>
  <message>
   <source>{subject} has no dates and no numbers{example}. Choose a numeric field as {name}.</source>
   <translation>{subject} não tem datas nem números{example}. Escolha um campo numérico como {name}.</translation>
  </message>
  <message>
   <source>{name} is a table without geometry. Make a point layer of it with 'Import points' (fastkriging:importpoints).</source>
   <translation>{name} é uma tabela sem geometria. Faça dela uma camada de pontos com 'Importar pontos' (fastkriging:importpoints).</translation>
  </message>
  <message>
   <source>{name} holds {kind} features, not points. Make points from them first, with 'Centroids' or 'Extract vertices'.</source>
   <translation>{name} contém feições do tipo {kind}, e não pontos. Transforme-as antes em pontos, com 'Centroides' ou 'Extrair vértices'.</translation>
  </message>
  <message>
   <source>FIELD and Z_FIELD are both blank, and the geometry's Z cannot be both. Choose a FIELD.</source>
   <translation>FIELD e Z_FIELD estão em branco, e o Z da geometria não pode servir aos dois. Escolha um FIELD.</translation>
  </message>
  <message>
   <source>{one} cannot be combined with {other}. Give one or the other.</source>
   <translation>Não é possível combinar {one} com {other}. Informe um ou outro.</translation>
  </message>
  <message>
   <source>INPUT has no points. Check its filter and its selection, or choose another layer.</source>
   <translation>INPUT não tem pontos. Verifique o filtro e a seleção, ou escolha outra camada.</translation>
  </message>
  <message>
   <source>The geometry's Z</source>
   <translation>O Z da geometria</translation>
  </message>
  <message>
   <source>Field {name!r}</source>
   <translation>O campo {name!r}</translation>
  </message>
  <message>
   <source>FIELD is blank, and every point's Z is 0. Choose a field of the layer: {names}.</source>
   <translation>FIELD está em branco, e o Z de todos os pontos é 0. Escolha um campo da camada: {names}.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their value is NODATA.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: o valor deles é NODATA.</translation>
  </message>
  <message>
   <source>Every value is NODATA={code:g}. Choose another FIELD.</source>
   <translation>Todos os valores são NODATA={code:g}. Escolha outro FIELD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {name} is zero or empty.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: {name} é zero ou está vazio.</translation>
  </message>
  <message>
   <source>No sample has a size above zero. Check TESTED_FIELD or EXPOSURE_FIELD.</source>
   <translation>Nenhuma amostra tem tamanho acima de zero. Verifique TESTED_FIELD ou EXPOSURE_FIELD.</translation>
  </message>
  <message>
   <source>To read the points of the compass as angles, set PERIOD=360.</source>
   <translation>Para ler os pontos cardeais como ângulos, defina PERIOD=360.</translation>
  </message>
  <message>
   <source> (first value: {text!r})</source>
   <translation> (primeiro valor: {text!r})</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {subject} is empty or not finite.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: {subject} está vazio ou não é finito.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {subject} is empty or not finite, or holds text: {texts}.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: {subject} está vazio, não é finito ou contém texto: {texts}.</translation>
  </message>
  <message>
   <source>ERROR_FIELD {name!r} is missing at {count:,} points, such as feature {first}. Fill in a typical error there, or filter those points out.</source>
   <translation>ERROR_FIELD {name!r} falta em {count:,} pontos, como a feição {first}. Preencha ali um erro típico, ou exclua esses pontos com um filtro.</translation>
  </message>
  <message>
   <source>ERROR_FIELD {name!r} is negative at {count:,} points, such as feature {first}. It must hold standard deviations, which are zero or more.</source>
   <translation>ERROR_FIELD {name!r} é negativo em {count:,} pontos, como a feição {first}. Ele deve conter desvios padrão, que são zero ou mais.</translation>
  </message>
  <message>
   <source>The layer</source>
   <translation>A camada</translation>
  </message>
  <message>
   <source>{subject} has no numbers (first value: {texts!r}). Choose a numeric field.</source>
   <translation>{subject} não tem números (primeiro valor: {texts!r}). Escolha um campo numérico.</translation>
  </message>
  <message>
   <source>{crs} is in degrees, but {count:,} points, such as {odd:.10g}, {other_odd:.10g}, are no longitude and latitude. Set the layer's true CRS, or swap x and y if they are swapped.</source>
   <translation>{crs} está em graus, mas {count:,} pontos, como {odd:.10g}, {other_odd:.10g}, não são longitude e latitude. Defina o SRC verdadeiro da camada, ou troque x e y se estiverem invertidos.</translation>
  </message>
  <message>
   <source>No point of INPUT can be transformed to {crs}. Check the layer's coordinates and its CRS.</source>
   <translation>Nenhum ponto de INPUT pode ser transformado para {crs}. Verifique as coordenadas e o SRC da camada.</translation>
  </message>
  <message>
   <source>No point of INPUT has a geometry. Check the layer's coordinates and its CRS.</source>
   <translation>Nenhum ponto de INPUT tem geometria. Verifique as coordenadas e o SRC da camada.</translation>
  </message>
  <message>
   <source>Skipped {unplaced:,} of {count:,} points: no geometry, or no place in the target CRS.</source>
   <translation>Foram ignorados {unplaced:,} de {count:,} pontos: sem geometria, ou sem posição no SRC de destino.</translation>
  </message>
  <message>
   <source>it has none</source>
   <translation>ela não tem nenhum</translation>
  </message>
  <message>
   <source>{parameter} is blank, and the points have no Z. Choose a field of the layer: {names}.</source>
   <translation>{parameter} está em branco, e os pontos não têm Z. Escolha um campo da camada: {names}.</translation>
  </message>
  <message>
   <source>{layer} has no field {name!r}. Choose one of its fields as {parameter}: {names}.</source>
   <translation>{layer} não tem o campo {name!r}. Escolha um dos seus campos como {parameter}: {names}.</translation>
  </message>
  <message>
   <source>{count:,} points of {name} lie at exactly 0, 0, far from the others, as from a GPS without a fix. They were taken to have no place.</source>
   <translation>{count:,} pontos de {name} estão exatamente em 0, 0, longe dos outros, como os de um GPS sem sinal. Foram tratados como sem posição.</translation>
  </message>
  <message>
   <source>The secondary {name!r}</source>
   <translation>A secundária {name!r}</translation>
  </message>
  <message>
   <source>SECONDARY_FIELD is a field of another layer. Give that as SECONDARY, or use SECONDARY_FIELDS.</source>
   <translation>SECONDARY_FIELD é um campo de outra camada. Informe-a como SECONDARY, ou use SECONDARY_FIELDS.</translation>
  </message>
  <message>
   <source>Give either FIELDS, for a map of each, or FIELD with GROUP_FIELD, for a map of each group.</source>
   <translation>Informe FIELDS, para um mapa de cada um, ou FIELD com GROUP_FIELD, para um mapa de cada grupo.</translation>
  </message>
  <message>
   <source>No point of INPUT has a place. Check its filter, its coordinates and its CRS.</source>
   <translation>Nenhum ponto de INPUT tem posição. Verifique o filtro, as coordenadas e o SRC.</translation>
  </message>
  <message>
   <source>series</source>
   <translation>série</translation>
  </message>
  <message>
   <source>GROUP_FIELD {name!r} has {count:,} values, and the limit is 1 to {most_bands:,}. Choose another.</source>
   <translation>GROUP_FIELD {name!r} tem {count:,} valores, e o limite é de 1 a {most_bands:,}. Escolha outro.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: GROUP_FIELD is empty.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: GROUP_FIELD está vazio.</translation>
  </message>
  <message>
   <source>None of its points has a value.</source>
   <translation>Nenhum dos seus pontos tem valor.</translation>
  </message>
  <message>
   <source>{subject} by {field}</source>
   <translation>{subject} por {field}</translation>
  </message>
  <message>
   <source>Counts cannot be combined with {name}. Leave that out.</source>
   <translation>Não é possível combinar contagens com {name}. Deixe isso de fora.</translation>
  </message>
  <message>
   <source>AUTOMATIC takes these settings from Automatic kriging: {listed}.</source>
   <translation>AUTOMATIC usa estas configurações da Krigagem automática: {listed}.</translation>
  </message>
  <message>
   <source>PERCENTILES must lie between 0 and 100, and {word!r} does not. Try 2.5,50,97.5.</source>
   <translation>PERCENTILES deve ficar entre 0 e 100, e {word!r} não fica. Tente 2.5,50,97.5.</translation>
  </message>
  <message>
   <source>PERCENTILES has {count:,} numbers, and the limit is {most_percentiles}. Give fewer.</source>
   <translation>PERCENTILES tem {count:,} números, e o limite é {most_percentiles}. Informe menos.</translation>
  </message>
  <message>
   <source>Use fewer points, or solve on a Dask cluster with METHOD=distributed and SCHEDULER.</source>
   <translation>Use menos pontos, ou resolva em um cluster Dask com METHOD=distributed e SCHEDULER.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a Dask cluster. Give its address as SCHEDULER.</source>
   <translation>METHOD=distributed precisa de um cluster Dask. Informe o endereço dele como SCHEDULER.</translation>
  </message>
  <message>
   <source>time or depth</source>
   <translation>tempo ou profundidade</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with {refused}. That needs all the points on one machine. Leave it out, or use fewer points with METHOD=auto.</source>
   <translation>Não é possível combinar METHOD=distributed com {refused}. Isso exige todos os pontos em uma só máquina. Deixe-o de fora, ou use menos pontos com METHOD=auto.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a numeric FIELD, and {subject!r} is not. Convert it to numbers first.</source>
   <translation>METHOD=distributed precisa de um FIELD numérico, e {subject!r} não é. Converta-o antes em números.</translation>
  </message>
  <message>
   <source>No point of INPUT has a place and a value. Check FIELD, the filter and the CRS.</source>
   <translation>Nenhum ponto de INPUT tem posição e valor. Verifique FIELD, o filtro e o SRC.</translation>
  </message>
  <message>
   <source>Read {used:,} points.</source>
   <translation>Foram lidos {used:,} pontos.</translation>
  </message>
  <message>
   <source>{count:,} values lie beyond a limit, as &lt;0.5 does. Each was set by its limit.</source>
   <translation>{count:,} valores estão além de um limite, como &lt;0.5. Cada um foi definido pelo seu limite.</translation>
  </message>
  <message>
   <source>{count:,} values lie beyond a limit, as &lt;0.5 does. Each was estimated from its limit and its neighbours.</source>
   <translation>{count:,} valores estão além de um limite, como &lt;0.5. Cada um foi estimado pelo seu limite e pelos vizinhos.</translation>
  </message>
  <message>
   <source>Every value is above THRESHOLD, so the map is flat.</source>
   <translation>Todos os valores estão acima de THRESHOLD, então o mapa é plano.</translation>
  </message>
  <message>
   <source>No value is above THRESHOLD, so the map is flat.</source>
   <translation>Nenhum valor está acima de THRESHOLD, então o mapa é plano.</translation>
  </message>
  <message>
   <source>The covariates enter as a linear drift, because VARIOGRAM is the text of one. To have their effects learnt, leave it blank.</source>
   <translation>As covariáveis entram como deriva linear, porque VARIOGRAM é o texto de uma. Para que seus efeitos sejam aprendidos, deixe-o em branco.</translation>
  </message>
  <message>
   <source>covariate {number}</source>
   <translation>covariável {number}</translation>
  </message>
  <message>
   <source>The drift's coefficients: {coefficients}</source>
   <translation>Os coeficientes da deriva: {coefficients}</translation>
  </message>
  <message>
   <source>INPUT is blank. Choose a point layer, or give LINES.</source>
   <translation>INPUT está em branco. Escolha uma camada de pontos, ou informe LINES.</translation>
  </message>
  <message>
   <source>{name} needs LINES. Choose a line layer, or leave it out.</source>
   <translation>{name} precisa de LINES. Escolha uma camada de linhas, ou deixe-o de fora.</translation>
  </message>
  <message>
   <source>LINES cannot be combined with COVARIATE_FIELDS. Give rasters as COVARIATES.</source>
   <translation>Não é possível combinar LINES com COVARIATE_FIELDS. Informe rasters como COVARIATES.</translation>
  </message>
  <message>
   <source>The map has no values. Give a raster with some cells that are not empty.</source>
   <translation>O mapa não tem valores. Informe um raster com algumas células não vazias.</translation>
  </message>
  <message>
   <source>{subject}, kriged</source>
   <translation>{subject}, krigagem</translation>
  </message>
  <message>
   <source>No point lies on or near the raster. If that is a surprise, check the extent and its CRS.</source>
   <translation>Nenhum ponto está no raster ou perto dele. Se isso é inesperado, verifique a extensão e o SRC dela.</translation>
  </message>
  <message>
   <source>Most samples lie above SURFACE or outside it. Their levels must be heights, in its unit and datum.</source>
   <translation>A maioria das amostras está acima de SURFACE ou fora dela. Os níveis devem ser cotas, na unidade e no datum dela.</translation>
  </message>
  <message>
   <source>INTERVAL={step:g} must be above zero, and give at most {most:,} levels from {low:g} to {high:g}.</source>
   <translation>INTERVAL={step:g} deve ser acima de zero, e dar no máximo {most:,} níveis de {low:g} a {high:g}.</translation>
  </message>
  <message>
   <source>LEVELS must be at most {most:,} numbers, such as 1,2,5,10.</source>
   <translation>LEVELS deve ter no máximo {most:,} números, como 1,2,5,10.</translation>
  </message>
  <message>
   <source>{subject}, spline</source>
   <translation>{subject}, spline</translation>
  </message>
  <message>
   <source>The area</source>
   <translation>A área</translation>
  </message>
  <message>
   <source>Feature {id}</source>
   <translation>Feição {id}</translation>
  </message>
  <message>
   <source>the area</source>
   <translation>a área</translation>
  </message>
  <message>
   <source>{features} of ZONES</source>
   <translation>{features} de ZONES</translation>
  </message>
  <message>
   <source>The map has {count:,} blocks, and the limit of OUTPUT_CELLS is {most_blocks:,}. Raise PIXEL_SIZE.</source>
   <translation>O mapa tem {count:,} blocos, e o limite de OUTPUT_CELLS é {most_blocks:,}. Aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>Index contour</source>
   <translation>Curva mestra</translation>
  </message>
  <message>
   <source>Contour</source>
   <translation>Curva de nível</translation>
  </message>
  <message>
   <source>Index contour, not fixed by the data</source>
   <translation>Curva mestra, não determinada pelos dados</translation>
  </message>
  <message>
   <source>Contour, not fixed by the data</source>
   <translation>Curva de nível, não determinada pelos dados</translation>
  </message>
  <message>
   <source>A GPX file needs longitude and latitude. Set the layer's CRS, or choose a GeoPackage.</source>
   <translation>Um arquivo GPX precisa de longitude e latitude. Defina o SRC da camada, ou escolha um GeoPackage.</translation>
  </message>
  <message>
   <source>These values need {data_type}, which {driver} lacks. Give {name} a .tif name.</source>
   <translation>Estes valores precisam de {data_type}, que {driver} não tem. Dê a {name} um nome com .tif.</translation>
  </message>
  <message>
   <source>{driver} cannot hold {bands:,} bands. Give {name} a .tif name.</source>
   <translation>{driver} não comporta {bands:,} bandas. Dê a {name} um nome com .tif.</translation>
  </message>
  <message>
   <source>The raster would have {bands:,} bands of {columns:,} by {rows:,} cells. The limit is {most_cells:,} cells in all. Raise PIXEL_SIZE, or ask for fewer bands.</source>
   <translation>O raster teria {bands:,} bandas de {columns:,} por {rows:,} células. O limite é de {most_cells:,} células ao todo. Aumente PIXEL_SIZE, ou peça menos bandas.</translation>
  </message>
  <message>
   <source>The raster needs at least {needed:,.1f} MB, and the disk has {free:,.1f} MB free. Make room, choose another {name}, or raise PIXEL_SIZE.</source>
   <translation>O raster precisa de pelo menos {needed:,.1f} MB, e o disco tem {free:,.1f} MB livres. Libere espaço, escolha outro {name} ou aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>GDAL cannot write {driver} here ({error}). Check the disk, or give {name} a .tif name.</source>
   <translation>O GDAL não consegue gravar {driver} aqui ({error}). Verifique o disco, ou dê a {name} um nome com .tif.</translation>
  </message>
  <message>
   <source>GDAL cannot store this raster faithfully as {driver}. Give {name} a .tif name.</source>
   <translation>O GDAL não consegue guardar este raster fielmente como {driver}. Dê a {name} um nome com .tif.</translation>
  </message>
  <message>
   <source>{suffix!r} is not a raster format for real numbers. Give {name} a .tif name.</source>
   <translation>{suffix!r} não é um formato de raster para números reais. Dê a {name} um nome com .tif.</translation>
  </message>
  <message>
   <source>{file!r} has no style of its own, because {style!r} is that of {owner!r}. Give it another name.</source>
   <translation>{file!r} não tem estilo próprio, porque {style!r} é o de {owner!r}. Dê-lhe outro nome.</translation>
  </message>
  <message>
   <source>The style of {name} cannot be written: {cause}. Check the disk.</source>
   <translation>Não é possível gravar o estilo de {name}: {cause}. Verifique o disco.</translation>
  </message>
  <message>
   <source>To play the bands in the temporal controller, QGIS 3.38 or later is needed. Here, choose a band in the layer's symbology.</source>
   <translation>Para animar as bandas no controle temporal, é preciso o QGIS 3.38 ou posterior. Aqui, escolha uma banda na simbologia da camada.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <source>{name} cannot be written: {error}. Choose a GeoPackage.</source>
   <translation>Não é possível gravar {name}: {error}. Escolha um GeoPackage.</translation>
  </message>
  <message>
   <source>{name} cannot be written: {lastError}. Check the disk, or choose a GeoPackage.</source>
   <translation>Não é possível gravar {name}: {lastError}. Verifique o disco, ou escolha um GeoPackage.</translation>
  </message>
  <message>
   <source>The layer already has {taken}. The new fields of those names end in a number.</source>
   <translation>A camada já tem {taken}. Os novos campos com esses nomes terminam em um número.</translation>
  </message>
  <message>
   <source>ha above the threshold</source>
   <translation>ha acima do limiar</translation>
  </message>
  <message>
   <source>mostly unsampled</source>
   <translation>em grande parte sem amostras</translation>
  </message>
  <message>
   <source>{low:.12g} to {high:.12g}</source>
   <translation>{low:.12g} a {high:.12g}</translation>
  </message>
  <message>
   <source>ZONES is not in longitude and latitude, as the points are. Set its true CRS.</source>
   <translation>ZONES não está em longitude e latitude, como os pontos. Defina seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>The CRS is in feet or another unit that is not the metre, and each total is the mean times square metres. If the values are depths or heights in feet, use 'Volumes, cut and fill' (fastkriging:volumes).</source>
   <translation>O SRC está em pés ou em outra unidade que não é o metro, e cada total é a média vezes metros quadrados. Se os valores são profundidades ou cotas em pés, use 'Volumes, corte e aterro' (fastkriging:volumes).</translation>
  </message>
  <message>
   <source>LINES cannot be combined with a series. Answer for one date or field at a time.</source>
   <translation>Não é possível combinar LINES com uma série. Calcule uma data ou um campo de cada vez.</translation>
  </message>
  <message>
   <source>{subject}, zones</source>
   <translation>{subject}, zonas</translation>
  </message>
  <message>
   <source>OUTPUT_SUSPECTS cannot be combined with a series. The log names each map's suspect points.</source>
   <translation>Não é possível combinar OUTPUT_SUSPECTS com uma série. O registro aponta os pontos suspeitos de cada mapa.</translation>
  </message>
  <message>
   <source>{subject}, probabilities</source>
   <translation>{subject}, probabilidades</translation>
  </message>
  <message>
   <source>{subject}, likeliest</source>
   <translation>{subject}, mais provável</translation>
  </message>
  <message>
   <source>{subject} has {count:,} classes, and the limit is 1 to {most_classes}. If it holds measurements, use Automatic kriging. Otherwise merge the classes that are alike.</source>
   <translation>{subject} tem {count:,} classes, e o limite é de 1 a {most_classes}. Se contém medições, use a Krigagem automática. Caso contrário, junte as classes parecidas.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they have no class or no place.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: não têm classe ou não têm posição.</translation>
  </message>
  <message>
   <source>{subject}, bands</source>
   <translation>{subject}, faixas</translation>
  </message>
  <message>
   <source>{subject}, arrows downhill</source>
   <translation>{subject}, setas de descida</translation>
  </message>
  <message>
   <source>No level lies within the map's values, from {low:g} to {high:g}, so there are no contours.</source>
   <translation>Nenhum nível está entre os valores do mapa, de {low:g} a {high:g}, então não há curvas de nível.</translation>
  </message>
  <message>
   <source>{subject}, contours</source>
   <translation>{subject}, curvas de nível</translation>
  </message>
  <message>
   <source>ERROR must cover the map, and cannot be negative. Choose the map's standard error.</source>
   <translation>ERROR deve cobrir o mapa, e não pode ser negativo. Escolha o erro padrão do mapa.</translation>
  </message>
  <message>
   <source>{subject}, change</source>
   <translation>{subject}, variação</translation>
  </message>
  <message>
   <source>{subject}, standard error</source>
   <translation>{subject}, erro padrão</translation>
  </message>
  <message>
   <source>{subject}, change beyond its error</source>
   <translation>{subject}, variação além do erro</translation>
  </message>
  <message>
   <source>{subject}, volumes</source>
   <translation>{subject}, volumes</translation>
  </message>
  <message>
   <source>CENTRELINE and BANKS are for a river's cross-sections. Tick SECTIONS, or leave them out.</source>
   <translation>CENTRELINE e BANKS servem para as seções transversais de um rio. Marque SECTIONS, ou deixe-os de fora.</translation>
  </message>
  <message>
   <source>BASE_FIELD is a field of an earlier survey. Give that as BASE_POINTS.</source>
   <translation>BASE_FIELD é um campo de um levantamento anterior. Informe-o como BASE_POINTS.</translation>
  </message>
  <message>
   <source>In BASE_POINTS and BASE_FIELD: {cause}</source>
   <translation>Em BASE_POINTS e BASE_FIELD: {cause}</translation>
  </message>
  <message>
   <source>Map {index} of {count}: {label}</source>
   <translation>Mapa {index} de {count}: {label}</translation>
  </message>
  <message>
   <source>This map is left empty. {cause}</source>
   <translation>Este mapa fica vazio. {cause}</translation>
  </message>
  <message>
   <source>No map could be made. For {map!r}: {problem}</source>
   <translation>Nenhum mapa pôde ser feito. Para {map!r}: {problem}</translation>
  </message>
  <message>
   <source>{subject}, filled</source>
   <translation>{subject}, preenchido</translation>
  </message>
  <message>
   <source>Every cell of INPUT is empty. Choose another BAND, or check the NoData value.</source>
   <translation>Todas as células de INPUT estão vazias. Escolha outra BAND, ou verifique o valor NoData.</translation>
  </message>
  <message>
   <source>INPUT has no empty cells, so it was copied. If a number marks its gaps, give that as NODATA.</source>
   <translation>INPUT não tem células vazias, e foi copiado. Se um número marca as lacunas, informe-o como NODATA.</translation>
  </message>
  <message>
   <source>Kriging from {count:,} cells</source>
   <translation>A krigagem a partir de {count:,} células</translation>
  </message>
  <message>
   <source>Clip INPUT to what is needed first.</source>
   <translation>Recorte antes INPUT para o que for necessário.</translation>
  </message>
  <message>
   <source>The CRS of INPUT is in degrees, but its cells lie beyond a pole. Set its true CRS.</source>
   <translation>O SRC de INPUT está em graus, mas suas células passam de um polo. Defina seu SRC verdadeiro.</translation>
  </message>
  <message>
   <source>Filling {count:,} cells.</source>
   <translation>Preenchendo {count:,} células.</translation>
  </message>
  <message>
   <source>Every cell within {width} of a gap was used, and means of blocks beyond. Half as wide a rim differs by {change:.1g} standard deviations.</source>
   <translation>Foram usadas todas as células a até {width} de uma lacuna, e médias de blocos mais além. Uma borda com metade da largura difere em {change:.1g} desvios padrão.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points have no yield above zero.</source>
   <translation>{count:,} de {total:,} pontos não têm produtividade acima de zero.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points were logged at a stop.</source>
   <translation>{count:,} de {total:,} pontos foram registrados em uma parada.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points are spikes.</source>
   <translation>{count:,} de {total:,} pontos são picos.</translation>
  </message>
  <message>
   <source>No point has a yield above zero. Choose another FIELD.</source>
   <translation>Nenhum ponto tem produtividade acima de zero. Escolha outro FIELD.</translation>
  </message>
  <message>
   <source>{subject}, cleaned</source>
   <translation>{subject}, limpo</translation>
  </message>
  <message>
   <source>The yields of machine {label!r} were multiplied by {factor:.3f}.</source>
   <translation>As produtividades da máquina {label!r} foram multiplicadas por {factor:.3f}.</translation>
  </message>
  <message>
   <source>The passes of machine {label!r} meet no other's, so it was not levelled.</source>
   <translation>As passadas da máquina {label!r} não encontram as de nenhuma outra, então ela não foi nivelada.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows at exactly 0, 0, far from the others, as from a GPS without a fix.</source>
   <translation>Foram ignoradas {count:,} linhas exatamente em 0, 0, longe das outras, como as de um GPS sem sinal.</translation>
  </message>
  <message>
   <source>There is no file {path!r}. Choose a text table or a workbook as INPUT.</source>
   <translation>O arquivo {path!r} não existe. Escolha uma tabela de texto ou uma pasta de trabalho como INPUT.</translation>
  </message>
  <message>
   <source>A table of {size:,.0f} MB</source>
   <translation>Uma tabela de {size:,.0f} MB</translation>
  </message>
  <message>
   <source>Convert it with ogr2ogr instead.</source>
   <translation>Converta-a com o ogr2ogr.</translation>
  </message>
  <message>
   <source>INPUT cannot be read: {cause}. Close it in other programs.</source>
   <translation>Não é possível ler INPUT: {cause}. Feche-o nos outros programas.</translation>
  </message>
  <message>
   <source>SHEET is not used, because INPUT is a text table.</source>
   <translation>SHEET não é usado, porque INPUT é uma tabela de texto.</translation>
  </message>
  <message>
   <source>The workbook has no sheet with cells. Choose another INPUT.</source>
   <translation>A pasta de trabalho não tem planilha com células. Escolha outro INPUT.</translation>
  </message>
  <message>
   <source>The sheet {name!r} was read. To read {others} instead, set SHEET.</source>
   <translation>Foi lida a planilha {name!r}. Para ler {others}, defina SHEET.</translation>
  </message>
  <message>
   <source>In the sheet {name!r}: {cause}</source>
   <translation>Na planilha {name!r}: {cause}</translation>
  </message>
  <message>
   <source>The CRS is in degrees, but {names!r} and {other_names!r} are no longitude and latitude. Set the true CRS, or swap X_FIELD and Y_FIELD if the latitude comes first.</source>
   <translation>O SRC está em graus, mas {names!r} e {other_names!r} não são longitude e latitude. Defina o SRC verdadeiro, ou troque X_FIELD e Y_FIELD se a latitude vier primeiro.</translation>
  </message>
  <message>
   <source>{names!r} and {other_names!r} are degrees, and {crs} is not. Set CRS to the one that they are in, such as EPSG:4326. To krige in another, set TARGET_CRS there.</source>
   <translation>{names!r} e {other_names!r} estão em graus, e {crs} não. Defina CRS como aquele em que elas estão, como EPSG:4326. Para krigar em outro, defina TARGET_CRS na krigagem.</translation>
  </message>
  <message>
   <source>No CRS was given for the coordinates, so they were taken as WGS 84. If that is wrong, set CRS.</source>
   <translation>Nenhum SRC foi informado para as coordenadas, então supôs-se WGS 84. Se estiver errado, defina CRS.</translation>
  </message>
  <message>
   <source>No CRS was given for the coordinates, so the layer has none, and distances will be planar. If that is wrong, set CRS.</source>
   <translation>Nenhum SRC foi informado para as coordenadas, então a camada fica sem SRC, e as distâncias serão planas. Se estiver errado, defina CRS.</translation>
  </message>
  <message>
   <source>OUTPUT_PRESCRIPTION needs longitude and latitude. Set the CRS of INPUT.</source>
   <translation>OUTPUT_PRESCRIPTION precisa de longitude e latitude. Defina o SRC de INPUT.</translation>
  </message>
  <message>
   <source>The map has room for only {count} of the {total} zones. Lower MIN_HECTARES, MIN_WIDTH or COUNT.</source>
   <translation>O mapa só comporta {count} das {total} zonas. Reduza MIN_HECTARES, MIN_WIDTH ou COUNT.</translation>
  </message>
  <message>
   <source>The rates need {total:,.1f} units of product for the {hectares:,.2f} hectares.</source>
   <translation>As doses exigem {total:,.1f} unidades de produto para os {hectares:,.2f} hectares.</translation>
  </message>
  <message>
   <source>Management zones</source>
   <translation>Zonas de manejo</translation>
  </message>
  <message>
   <source>RATES must be {count} numbers, one for each zone, such as 120,150,180.</source>
   <translation>RATES deve ter {count} números, um para cada zona, como 120,150,180.</translation>
  </message>
  <message>
   <source>INPUT has {count} bands, and only the first was used. To combine some, set BANDS.</source>
   <translation>INPUT tem {count} bandas, e só a primeira foi usada. Para combinar algumas, defina BANDS.</translation>
  </message>
  <message>
   <source>Each of the BANDS is scaled by its own mean, so that must be above zero. Choose one band.</source>
   <translation>Cada uma das BANDS é dividida pela sua média, que por isso deve ser acima de zero. Escolha uma só banda.</translation>
  </message>
  <message>
   <source>MASK holds no cell of the map. Check both, and their CRS.</source>
   <translation>MASK não contém nenhuma célula do mapa. Verifique os dois, e o SRC deles.</translation>
  </message>
  <message>
   <source>The map has no value in {share:.0%} of MASK. That ground joins the nearest zone.</source>
   <translation>O mapa não tem valor em {share:.0%} de MASK. Esse terreno se junta à zona mais próxima.</translation>
  </message>
  <message>
   <source>MIN_WIDTH is wider than the map. Give it in metres, and check the CRS of INPUT.</source>
   <translation>MIN_WIDTH é maior que a largura do mapa. Informe-o em metros, e verifique o SRC de INPUT.</translation>
  </message>
  <message>
   <source>OUTPUT_PRESCRIPTION is a shapefile. Give it a name that ends in .shp.</source>
   <translation>OUTPUT_PRESCRIPTION é um shapefile. Dê-lhe um nome que termine em .shp.</translation>
  </message>
  <message>
   <source>Prescription</source>
   <translation>Prescrição</translation>
  </message>
  <message>
   <source>Zone {zone}: {hectares:,.1f} ha, mean {mean:.4g}</source>
   <translation>Zona {zone}: {hectares:,.1f} ha, média {mean:.4g}</translation>
  </message>
  <message>
   <source>rate {rate:g}</source>
   <translation>dose {rate:g}</translation>
  </message>
  <message>
   <source>TOTAL must be above zero, and needs two or more FIELDS that are its parts.</source>
   <translation>TOTAL deve ser acima de zero, e precisa de dois ou mais FIELDS que sejam suas partes.</translation>
  </message>
  <message>
   <source>TOTAL cannot be combined with {name}. Parts lie between zero and their total.</source>
   <translation>Não é possível combinar TOTAL com {name}. As partes ficam entre zero e o total.</translation>
  </message>
  <message>
   <source>The FIELDS typically add up to {sums:.4g}, not to TOTAL={total:g}. Check both.</source>
   <translation>Os FIELDS costumam somar {sums:.4g}, e não TOTAL={total:g}. Verifique os dois.</translation>
  </message>
  <message>
   <source>The parts of {named} are far from TOTAL. The first adds up to {sums:.4g}. Check them.</source>
   <translation>As partes de {named} estão longe de TOTAL. A primeira soma é {sums:.4g}. Verifique-as.</translation>
  </message>
  <message>
   <source>The parts cannot add up to TOTAL without {map!r}. {problem}</source>
   <translation>As partes não podem somar TOTAL sem {map!r}. {problem}</translation>
  </message>
  <message>
   <source>THRESHOLD is not used, because the goal is the best map. To plan for it, set GOAL=limit.</source>
   <translation>THRESHOLD não é usado, porque o objetivo é o melhor mapa. Para planejar em função dele, defina GOAL=limit.</translation>
  </message>
  <message>
   <source>GOAL=limit needs a THRESHOLD, and the samples that you have as INPUT. Give both.</source>
   <translation>GOAL=limit precisa de um THRESHOLD, e das amostras que você tem como INPUT. Informe os dois.</translation>
  </message>
  <message>
   <source>{subject}, sampling plan</source>
   <translation>{subject}, plano de amostragem</translation>
  </message>
  <message>
   <source>Give the samples that you have as INPUT, or for a first survey the ground as MASK.</source>
   <translation>Informe as amostras que você tem como INPUT ou, para um primeiro levantamento, o terreno como MASK.</translation>
  </message>
  <message>
   <source>First survey</source>
   <translation>Primeiro levantamento</translation>
  </message>
  <message>
   <source>OUTPUT_CONTOURS cannot be combined with PERIOD. Angles have no contours.</source>
   <translation>Não é possível combinar OUTPUT_CONTOURS com PERIOD. Ângulos não têm curvas de nível.</translation>
  </message>
  <message>
   <source>Writing {columns:,} by {rows:,} cells of size {size:g}.</source>
   <translation>Gravando {columns:,} por {rows:,} células de tamanho {size:g}.</translation>
  </message>
  <message>
   <source>Writing {columns:,} by {rows:,} cells of size {size:g}, in {count:,} bands.</source>
   <translation>Gravando {columns:,} por {rows:,} células de tamanho {size:g}, em {count:,} bandas.</translation>
  </message>
  <message>
   <source>Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.</source>
   <translation>Todas as células estão vazias. Verifique a extensão e PIXEL_SIZE, e também MASK, RADIUS ou TAPER_RANGE, se houver.</translation>
  </message>
  <message>
   <source>{subject}, blocks</source>
   <translation>{subject}, blocos</translation>
  </message>
  <message>
   <source>{subject}, percentiles</source>
   <translation>{subject}, percentis</translation>
  </message>
  <message>
   <source>Prediction</source>
   <translation>Predição</translation>
  </message>
  <message>
   <source>Scores</source>
   <translation>Indicadores</translation>
  </message>
  <message>
   <source>Simulating {cells:,} cells</source>
   <translation>A simulação de {cells:,} células</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE.</source>
   <translation>Aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>{empty:,} zones hold the centre of no mapped cell. Lower PIXEL_SIZE, or widen the map.</source>
   <translation>{empty:,} zonas não contêm o centro de nenhuma célula mapeada. Reduza PIXEL_SIZE, ou amplie o mapa.</translation>
  </message>
  <message>
   <source>{subject}, realisations</source>
   <translation>{subject}, realizações</translation>
  </message>
  <message>
   <source>Every output is skipped. Ask for OUTPUT or OUTPUT_ZONES.</source>
   <translation>Todas as saídas foram ignoradas. Peça OUTPUT ou OUTPUT_ZONES.</translation>
  </message>
  <message>
   <source>REALISATIONS is {count:,}, and the limit is {most:,}. Ask for fewer, or skip OUTPUT.</source>
   <translation>REALISATIONS é {count:,}, e o limite é {most:,}. Peça menos, ou ignore OUTPUT.</translation>
  </message>
  <message>
   <source>ZONES and THRESHOLD give no answers, because OUTPUT_ZONES is skipped. Ask for it too.</source>
   <translation>ZONES e THRESHOLD não dão respostas, porque OUTPUT_ZONES foi ignorado. Peça-o também.</translation>
  </message>
  <message>
   <source>Set TRANSFORM=auto and ERROR_MODEL=local, or use 'Means and totals for areas' (fastkriging:krigeareas).</source>
   <translation>Defina TRANSFORM=auto e ERROR_MODEL=local, ou use 'Médias e totais por área' (fastkriging:krigeareas).</translation>
  </message>
  <message>
   <source>{negative:.0%} of the simulated cells are negative, although no value is. {cure}</source>
   <translation>{negative:.0%} das células simuladas são negativas, embora nenhum valor seja. {cure}</translation>
  </message>
  <message>
   <source>The values are skewed and the realisations are not, so an area above a threshold is wrong. {cure}</source>
   <translation>Os valores são assimétricos e as realizações não, então uma área acima de um limiar sai errada. {cure}</translation>
  </message>
  <message>
   <source>{sampled_share:.0%} of the map lies outside the sampled area, and counts in every area and total. Give ZONES or a MASK, or set AREA=sampled.</source>
   <translation>{sampled_share:.0%} do mapa está fora da área amostrada, e conta em cada área e total. Informe ZONES ou uma MASK, ou defina AREA=sampled.</translation>
  </message>
  <message>
   <source>From {count} realisations, the zones' percentiles are rough and their intervals too narrow. Raise REALISATIONS to {fewest_for_percentiles} or more.</source>
   <translation>Com {count} realizações, os percentis das zonas são grosseiros e os intervalos, estreitos demais. Aumente REALISATIONS para {fewest_for_percentiles} ou mais.</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Medido</translation>
  </message>
  <message>
   <source>Filled</source>
   <translation>Preenchido</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Suspeito</translation>
  </message>
  <message>
   <source>Filling the records of {count:,} stations.</source>
   <translation>Preenchendo as séries de {count:,} estações.</translation>
  </message>
  <message>
   <source>{filled:,} gaps were filled. The stations' own offsets helped on {count:,} of the {total:,} dates.</source>
   <translation>Foram preenchidas {filled:,} lacunas. Os desvios próprios das estações ajudaram em {count:,} das {total:,} datas.</translation>
  </message>
  <message>
   <source>{count:,} readings contradict their neighbours and their own history, and filled no gap. They have is_suspect in OUTPUT_RECORDS. The maps still use them.</source>
   <translation>{count:,} leituras contradizem os vizinhos e o próprio histórico, e não preencheram nenhuma lacuna. Elas têm is_suspect em OUTPUT_RECORDS. Os mapas ainda as usam.</translation>
  </message>
  <message>
   <source>{subject}, records</source>
   <translation>{subject}, séries das estações</translation>
  </message>
  <message>
   <source>There is no polygon in {zones}, so its answers are NULL.</source>
   <translation>Não há polígono para {zones}, então as respostas são NULL.</translation>
  </message>
  <message>
   <source>Most of {zones} lies outside the sampled area, so its answers are an extrapolation. See sampled_share.</source>
   <translation>Em grande parte fora da área amostrada: {zones}. As respostas são uma extrapolação. Veja sampled_share.</translation>
  </message>
  <message>
   <source>The map has no value in part or all of {zones}: a covariate is missing, or barriers cut it off. Any answers take that part to be like the rest.</source>
   <translation>O mapa não cobre, no todo ou em parte, {zones}: falta uma covariável, ou barreiras isolam o terreno. As respostas supõem que essa parte seja como o resto.</translation>
  </message>
  <message>
   <source>In brackets is the {width:g}% interval.</source>
   <translation>Entre parênteses está o intervalo de {width:g}%.</translation>
  </message>
  <message>
   <source>In brackets are the percentiles {low:g} and {high:g}.</source>
   <translation>Entre parênteses estão os percentis {low:g} e {high:g}.</translation>
  </message>
  <message>
   <source>Hectares</source>
   <translation>Hectares</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Média</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <source>Hectares above {threshold}</source>
   <translation>Hectares acima de {threshold}</translation>
  </message>
  <message>
   <source>no answer</source>
   <translation>sem resposta</translation>
  </message>
  <message>
   <source>{value} ({low} to {high})</source>
   <translation>{value} ({low} a {high})</translation>
  </message>
  <message>
   <source>Answer</source>
   <translation>Resposta</translation>
  </message>
  <message>
   <source>The table gives {subject} in each zone.</source>
   <translation>A tabela mostra {subject} em cada zona.</translation>
  </message>
  <message>
   <source>The layer has the other {count:,} zones.</source>
   <translation>A camada tem as outras {count:,} zonas.</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <source>Of {hectares} hectares, {above} are above the threshold of {threshold}.</source>
   <translation>De {hectares} hectares, {above} estão acima do limiar de {threshold}.</translation>
  </message>
  <message>
   <source>The mean of {subject} over {hectares} hectares is {mean}.</source>
   <translation>A média de {subject} em {hectares} hectares é {mean}.</translation>
  </message>
  <message>
   <source>The total is {total} {unit}.</source>
   <translation>O total é {total} {unit}.</translation>
  </message>
  <message>
   <source>The map covers about {hectares} hectares, over which the mean of {subject} is {mean}. In nine tenths of it, the prediction lies between {least} and {most}.</source>
   <translation>O mapa cobre cerca de {hectares} hectares, nos quais a média de {subject} é {mean}. Em nove décimos dele, a predição fica entre {least} e {most}.</translation>
  </message>
  <message>
   <source>What was chosen</source>
   <translation>O que foi escolhido</translation>
  </message>
  <message>
   <source>This map</source>
   <translation>Este mapa</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Variação</translation>
  </message>
  <message>
   <source>Lower is better in the first two rows. These scores are for the hidden points, which also guided the choices. The typical error above is for the map's cells, which may lie farther from the points.</source>
   <translation>Nas duas primeiras linhas, menor é melhor. Estes indicadores são dos pontos ocultados, que também guiaram as escolhas. O erro típico acima é o das células do mapa, que podem estar mais longe dos pontos.</translation>
  </message>
  <message>
   <source>Without covariates</source>
   <translation>Sem covariáveis</translation>
  </message>
  <message>
   <source>Without barriers</source>
   <translation>Sem barreiras</translation>
  </message>
  <message>
   <source>Kriging alone</source>
   <translation>Só krigagem</translation>
  </message>
  <message>
   <source>Plain kriging</source>
   <translation>Krigagem básica</translation>
  </message>
  <message>
   <source>RMSE at the hidden points</source>
   <translation>RMSE nos pontos ocultados</translation>
  </message>
  <message>
   <source>CRPS (scores the prediction and its interval)</source>
   <translation>CRPS (avalia a predição e seu intervalo)</translation>
  </message>
  <message>
   <source>Points inside their 95% intervals</source>
   <translation>Pontos dentro dos seus intervalos de 95%</translation>
  </message>
  <message>
   <source>No command can repeat this run, because {name!r} {reason}. Save it to a file with Export, and run again on that.</source>
   <translation>Nenhum comando pode repetir esta execução, porque {name!r} {reason}. Salve a camada em um arquivo com Exportar, e execute de novo com ele.</translation>
  </message>
  <message>
   <source>is a temporary layer</source>
   <translation>é uma camada temporária</translation>
  </message>
  <message>
   <source>was limited to some of its features</source>
   <translation>foi limitada a algumas das suas feições</translation>
  </message>
  <message>
   <source>has unsaved edits</source>
   <translation>tem edições não salvas</translation>
  </message>
  <message>
   <source>has joined or virtual fields</source>
   <translation>tem campos unidos ou virtuais</translation>
  </message>
  <message>
   <source>has a CRS that was set in the project</source>
   <translation>tem um SRC que foi definido no projeto</translation>
  </message>
  <message>
   <source>Automatic kriging</source>
   <translation>Krigagem automática</translation>
  </message>
  <message>
   <source>Ordinary kriging</source>
   <translation>Krigagem ordinária</translation>
  </message>
  <message>
   <source>Kriging with a linear drift</source>
   <translation>Krigagem com deriva linear</translation>
  </message>
  <message>
   <source>Thin-plate spline</source>
   <translation>Spline de placa fina</translation>
  </message>
  <message>
   <source>Inverse distance (IDW)</source>
   <translation>Inverso da distância (IDW)</translation>
  </message>
  <message>
   <source>Triangles (TIN)</source>
   <translation>Triângulos (TIN)</translation>
  </message>
  <message>
   <source>Nearest point</source>
   <translation>Ponto mais próximo</translation>
  </message>
  <message>
   <source>{method} has the least error on {count:,} hidden points: an RMSE of {rmse:.3g}.</source>
   <translation>{method} tem o menor erro em {count:,} pontos ocultados: um RMSE de {rmse:.3g}.</translation>
  </message>
  <message>
   <source>These differ from it by no more than chance: {methods}.</source>
   <translation>Estes não diferem dele mais do que por acaso: {methods}.</translation>
  </message>
  <message>
   <source>These are clearly worse: {methods}.</source>
   <translation>Estes são claramente piores: {methods}.</translation>
  </message>
  <message>
   <source>Mean absolute error</source>
   <translation>Erro absoluto médio</translation>
  </message>
  <message>
   <source>Mean error</source>
   <translation>Erro médio</translation>
  </message>
  <message>
   <source>Clearly worse</source>
   <translation>Claramente pior</translation>
  </message>
  <message>
   <source>Inside the 95% intervals</source>
   <translation>Dentro dos intervalos de 95%</translation>
  </message>
  <message>
   <source>Lower is better for the errors and the CRPS. Only kriging and the spline state an interval.</source>
   <translation>Para os erros e o CRPS, menor é melhor. Só a krigagem e a spline dão um intervalo.</translation>
  </message>
  <message>
   <source>Maps</source>
   <translation>Mapas</translation>
  </message>
  <message>
   <source>All the maps have one colour scale.</source>
   <translation>Todos os mapas têm a mesma escala de cores.</translation>
  </message>
  <message>
   <source>IDW has the power {power:g} and {count} neighbours, with which it predicted these points best. Outside the triangles, TIN takes the nearest point. A method is clearly worse if its mean squared error exceeds the best one by more than two standard errors of their difference.</source>
   <translation>O IDW usa a potência {power:g} e {count} vizinhos, com os quais melhor predisse estes pontos. Fora dos triângulos, o TIN usa o ponto mais próximo. Um método é claramente pior se seu erro quadrático médio excede o do melhor em mais de dois erros padrão da diferença.</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sim</translation>
  </message>
  <message>
   <source>no</source>
   <translation>não</translation>
  </message>
  <message>
   <source>There is almost no spatial structure: neighbours are hardly more alike than distant points, so the map is little better than the mean.</source>
   <translation>Quase não há estrutura espacial: os vizinhos mal se parecem mais que os pontos distantes, então o mapa é pouco melhor que a média.</translation>
  </message>
  <message>
   <source>The values are skewed ({skewness:.1f}), so a few extremes rule the fit. Try TRANSFORM=auto.</source>
   <translation>Os valores são assimétricos ({skewness:.1f}), então poucos extremos dominam o ajuste. Tente TRANSFORM=auto.</translation>
  </message>
  <message>
   <source>There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the points. To map beyond them, try universal kriging.</source>
   <translation>Há uma tendência: um plano inclinado explica {share:.0%} da variância. Isso pouco importa entre os pontos. Para mapear além deles, tente a krigagem universal.</translation>
  </message>
  <message>
   <source>The standard errors are too small: the real errors are {ratio:.1f} times as large.</source>
   <translation>Os erros padrão são pequenos demais: os erros reais são {ratio:.1f} vezes maiores.</translation>
  </message>
  <message>
   <source>The standard errors are too large: the real errors are {ratio:.0%} of them.</source>
   <translation>Os erros padrão são grandes demais: os erros reais são {ratio:.0%} deles.</translation>
  </message>
  <message>
   <source>Some of the {times} times vary far more than the others, and one variogram for all smooths their patterns away. Use 'Krige a series' (fastkriging:krigeseries), which gives each its own.</source>
   <translation>Alguns dos {times} momentos variam muito mais que os outros, e um só variograma para todos apaga seus padrões. Use 'Krigar uma série' (fastkriging:krigeseries), que dá a cada um o seu.</translation>
  </message>
  <message>
   <source>The map is nearly flat although the values vary: under this variogram, a point tells next to nothing about a cell {gap:.3g} away.</source>
   <translation>O mapa é quase plano, embora os valores variem: com este variograma, um ponto quase nada diz sobre uma célula a {gap:.3g} de distância.</translation>
  </message>
  <message>
   <source>The map may be streaky: the variogram's anisotropy, with a ratio of {ratio:.2g}, runs along the survey's lines, where an error of each line would put it too.</source>
   <translation>O mapa pode ter listras: a anisotropia do variograma, com razão de {ratio:.2g}, segue as linhas do levantamento, onde um erro de cada linha também a colocaria.</translation>
  </message>
  <message>
   <source>There is only one value, so the map is flat and its standard error of zero means nothing. For an error map, give VARIOGRAM.</source>
   <translation>Há um só valor, então o mapa é plano e seu erro padrão zero nada significa. Para um mapa de erro, informe VARIOGRAM.</translation>
  </message>
  <message>
   <source>The map goes below zero, to {low:.4g}, although no value does. If that is impossible, set MINIMUM=0.</source>
   <translation>O mapa desce abaixo de zero, até {low:.4g}, embora nenhum valor o faça. Se isso é impossível, defina MINIMUM=0.</translation>
  </message>
  <message>
   <source>The map goes above {whole:g}, to {high:.4g}, although no value does. If that is impossible, set MAXIMUM={whole:g}.</source>
   <translation>O mapa passa de {whole:g}, até {high:.4g}, embora nenhum valor o faça. Se isso é impossível, defina MAXIMUM={whole:g}.</translation>
  </message>
  <message>
   <source>The covariates would take the map below zero. It was held at zero, because no value is negative. If the values can be negative, give a lower MINIMUM.</source>
   <translation>As covariáveis levariam o mapa abaixo de zero. Ele foi limitado a zero, porque nenhum valor é negativo. Se os valores podem ser negativos, informe um MINIMUM menor.</translation>
  </message>
  <message>
   <source>The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}).</source>
   <translation>O mapa vai de {low:.4g} a {high:.4g}, muito além dos valores ({least:.4g} a {most:.4g}).</translation>
  </message>
  <message>
   <source>Leave the variogram's parameters blank to have them fitted.</source>
   <translation>Deixe em branco os parâmetros do variograma para que sejam ajustados.</translation>
  </message>
  <message>
   <source>{count:,} points are more than {limit:g} standard errors from the prediction, by up to {most:.3g}.</source>
   <translation>{count:,} pontos estão a mais de {limit:g} erros padrão da predição, chegando a {most:.3g}.</translation>
  </message>
  <message>
   <source>One point is more than {limit:g} standard errors from the prediction, by up to {most:.3g}.</source>
   <translation>Um ponto está a mais de {limit:g} erros padrão da predição, chegando a {most:.3g}.</translation>
  </message>
  <message>
   <source>See the table of the points that fit worst, and check for mistakes.</source>
   <translation>Veja a tabela dos pontos de pior ajuste, e procure enganos.</translation>
  </message>
  <message>
   <source>In {share:.1%} of the map, a covariate lies beyond its range at the points. Its effect goes straight on there, which no point can check.</source>
   <translation>Em {share:.1%} do mapa, uma covariável sai da faixa que tem nos pontos. Ali seu efeito segue em linha reta, o que nenhum ponto pode verificar.</translation>
  </message>
  <message>
   <source>Use kriging, which fits its model to the data.</source>
   <translation>Use a krigagem, que ajusta seu modelo aos dados.</translation>
  </message>
  <message>
   <source>Set ERROR_MODEL=local, or check the points that fit worst.</source>
   <translation>Defina ERROR_MODEL=local, ou verifique os pontos de pior ajuste.</translation>
  </message>
  <message>
   <source>Check the points that fit worst.</source>
   <translation>Verifique os pontos de pior ajuste.</translation>
  </message>
  <message>
   <source>If the ground has no such direction, set RATIO=1.</source>
   <translation>Se o terreno não tem essa direção, defina RATIO=1.</translation>
  </message>
  <message>
   <source>Sample more closely.</source>
   <translation>Amostre mais densamente.</translation>
  </message>
  <message>
   <source>If a raster explains the values, give it as a covariate. Otherwise sample more closely.</source>
   <translation>Se um raster explica os valores, informe-o como covariável. Caso contrário, amostre mais densamente.</translation>
  </message>
  <message>
   <source>A spline overshoots in gaps and past the edge: raise SMOOTHING.</source>
   <translation>Uma spline exagera nas lacunas e além da borda: aumente SMOOTHING.</translation>
  </message>
  <message>
   <source>A covariate goes beyond its range at the points, and its effect goes straight on there. If that is wrong, check it for no-data codes, or give a MASK.</source>
   <translation>Uma covariável sai da faixa que tem nos pontos, e ali seu efeito segue em linha reta. Se isso está errado, procure nela códigos de ausência de dados, ou informe uma MASK.</translation>
  </message>
  <message>
   <source>The way back from the transform magnifies gaps and edges: give a MASK around the points, or set MAXIMUM.</source>
   <translation>A transformação inversa amplia as lacunas e as bordas: informe uma MASK em volta dos pontos, ou defina MAXIMUM.</translation>
  </message>
  <message>
   <source>The trend goes on past the points: give a MASK around them.</source>
   <translation>A tendência continua além dos pontos: informe uma MASK em volta deles.</translation>
  </message>
  <message>
   <source>A smooth model overshoots in gaps and past the edge.</source>
   <translation>Um modelo suave exagera nas lacunas e além da borda.</translation>
  </message>
  <message>
   <source>A smooth model overshoots in gaps and past the edge: try MODEL=exponential, or give a MASK around the points.</source>
   <translation>Um modelo suave exagera nas lacunas e além da borda: tente MODEL=exponential, ou informe uma MASK em volta dos pontos.</translation>
  </message>
  <message>
   <source>OUTPUT_REPORT needs matplotlib. On Debian, install python3-matplotlib.</source>
   <translation>OUTPUT_REPORT precisa do matplotlib. No Debian, instale python3-matplotlib.</translation>
  </message>
  <message>
   <source>none, so the coordinates are taken as metres</source>
   <translation>nenhum, então as coordenadas são tomadas como metros</translation>
  </message>
  <message>
   <source>Made on {date} with {software}. CRS: {crs}.</source>
   <translation>Feito em {date} com {software}. SRC: {crs}.</translation>
  </message>
  <message>
   <source>Author: {author}.</source>
   <translation>Autor: {author}.</translation>
  </message>
  <message>
   <source>Unit: {unit}.</source>
   <translation>Unidade: {unit}.</translation>
  </message>
  <message>
   <source>This command repeats the run.</source>
   <translation>Este comando repete a execução.</translation>
  </message>
  <message>
   <source>This command repeats the run. It fits the model again, so use it for new data too.</source>
   <translation>Este comando repete a execução. Ele ajusta o modelo de novo, e serve também para dados novos.</translation>
  </message>
  <message>
   <source>This command holds the model of this report fixed. Use it only to make the same result again.</source>
   <translation>Este comando mantém fixo o modelo deste relatório. Use-o só para refazer o mesmo resultado.</translation>
  </message>
  <message>
   <source>Fast Kriging {ours} in QGIS {theirs}</source>
   <translation>Fast Kriging {ours} no QGIS {theirs}</translation>
  </message>
  <message>
   <source>Probability of exceeding {threshold}</source>
   <translation>Probabilidade de exceder {threshold}</translation>
  </message>
  <message>
   <source>{length:,g} units</source>
   <translation>{length:,g} unidades</translation>
  </message>
  <message>
   <source>In cross-validation, each point was predicted without itself and its closest neighbours, so that it lay as far from the other points as the map's cells do (Milà et al. 2022). The scores are the RMSE, the coverage of the 95% intervals and the CRPS (Gneiting and Raftery 2007).</source>
   <translation>Na validação cruzada, cada ponto foi predito sem ele mesmo e sem seus vizinhos mais próximos, de modo a ficar tão longe dos outros pontos quanto as células do mapa (Milà et al. 2022). Os indicadores são o RMSE, a cobertura dos intervalos de 95% e o CRPS (Gneiting e Raftery 2007).</translation>
  </message>
  <message>
   <source>In cross-validation, each sounding was predicted without all of its cross-section.</source>
   <translation>Na validação cruzada, cada sondagem foi predita sem toda a sua seção transversal.</translation>
  </message>
  <message>
   <source>The mean of a zone is that of block kriging where the model is linear. Otherwise its interval comes from conditional simulation, as does that of an area above a threshold (Journel and Huijbregts 1978). Areas are measured on the ellipsoid.</source>
   <translation>A média de uma zona é a da krigagem de blocos quando o modelo é linear. Caso contrário, seu intervalo vem da simulação condicional, assim como o de uma área acima de um limiar (Journel e Huijbregts 1978). As áreas são medidas no elipsoide.</translation>
  </message>
  <message>
   <source>The drift was a blend of ridge regression, stepwise regression and extremely randomised trees (Geurts et al. 2006) on the covariates. In cross-validation it was learnt again without the hidden points.</source>
   <translation>A deriva foi uma combinação de regressão ridge, regressão passo a passo e árvores extremamente aleatórias (Geurts et al. 2006) sobre as covariáveis. Na validação cruzada, ela foi aprendida de novo sem os pontos ocultados.</translation>
  </message>
  <message>
   <source>The kriging variance was scaled locally, by a regression on the leave-one-out residuals.</source>
   <translation>A variância de krigagem foi reescalada localmente, por uma regressão sobre os resíduos obtidos ao deixar um ponto de fora.</translation>
  </message>
  <message>
   <source>Methods</source>
   <translation>Métodos</translation>
  </message>
  <message>
   <source>Even samples of {lines:,} lines and {count:,} points are the data.</source>
   <translation>Os dados são amostras regulares de {lines:,} linhas e {count:,} pontos.</translation>
  </message>
  <message>
   <source>The data are {count:,} measurements of {subject} at {sites:,} sites.</source>
   <translation>Os dados são {count:,} medições de {subject} em {sites:,} locais.</translation>
  </message>
  <message>
   <source>They were interpolated by a thin-plate spline with a smoothing of {smoothing:g}, in {software}.</source>
   <translation>Eles foram interpolados por uma spline de placa fina com suavização de {smoothing:g}, com {software}.</translation>
  </message>
  <message>
   <source>Each rate has the sampling error that the pooled rate gives to a sample of its size.</source>
   <translation>Cada taxa tem o erro amostral que a taxa geral dá a uma amostra do seu tamanho.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}. The numbers of a term are its partial sill and its range.</source>
   <translation>O variograma é {variogram}. Os números de um termo são seu patamar parcial e seu alcance.</translation>
  </message>
  <message>
   <source>Each cell used a moving neighbourhood of points.</source>
   <translation>Cada célula usou uma vizinhança móvel de pontos.</translation>
  </message>
  <message>
   <source>Each cell holds the mean over its area, by block kriging.</source>
   <translation>Cada célula contém a média da sua área, por krigagem de blocos.</translation>
  </message>
  <message>
   <source>cokriging with {names} (Wackernagel 2003)</source>
   <translation>cokrigagem com {names} (Wackernagel 2003)</translation>
  </message>
  <message>
   <source>indicator kriging (Journel and Huijbregts 1978)</source>
   <translation>krigagem indicativa (Journel e Huijbregts 1978)</translation>
  </message>
  <message>
   <source>simple kriging (Journel and Huijbregts 1978)</source>
   <translation>krigagem simples (Journel e Huijbregts 1978)</translation>
  </message>
  <message>
   <source>universal kriging (Journel and Huijbregts 1978)</source>
   <translation>krigagem universal (Journel e Huijbregts 1978)</translation>
  </message>
  <message>
   <source>ordinary kriging (Journel and Huijbregts 1978)</source>
   <translation>krigagem ordinária (Journel e Huijbregts 1978)</translation>
  </message>
  <message>
   <source>They were interpolated by {kind}, in {software}.</source>
   <translation>Eles foram interpolados por {kind}, com {software}.</translation>
  </message>
  <message>
   <source>The mean has a linear trend.</source>
   <translation>A média tem uma tendência linear.</translation>
  </message>
  <message>
   <source>The mean has a quadratic trend.</source>
   <translation>A média tem uma tendência quadrática.</translation>
  </message>
  <message>
   <source>The mean follows {count} covariates.</source>
   <translation>A média acompanha {count} covariáveis.</translation>
  </message>
  <message>
   <source>The mean follows the covariates {names}.</source>
   <translation>A média acompanha as covariáveis {names}.</translation>
  </message>
  <message>
   <source>Distances go around barriers.</source>
   <translation>As distâncias contornam as barreiras.</translation>
  </message>
  <message>
   <source>The check uses points at every distance, not the moving neighbourhood.</source>
   <translation>A verificação usa pontos a qualquer distância, e não a vizinhança móvel.</translation>
  </message>
  <message>
   <source>Writing the report.</source>
   <translation>Escrevendo o relatório.</translation>
  </message>
  <message>
   <source>Variogram</source>
   <translation>Variograma</translation>
  </message>
  <message>
   <source>that of a thin-plate spline</source>
   <translation>o de uma spline de placa fina</translation>
  </message>
  <message>
   <source>Drift</source>
   <translation>Deriva</translation>
  </message>
  <message>
   <source>Nothing looks wrong.</source>
   <translation>Nada parece errado.</translation>
  </message>
  <message>
   <source>Each answer is that of {count:,} conditional realisations.</source>
   <translation>Cada resposta vem de {count:,} realizações condicionais.</translation>
  </message>
  <message>
   <source>How far to trust it</source>
   <translation>Até onde confiar</translation>
  </message>
  <message>
   <source>The dots should lie along the line.</source>
   <translation>Os pontos devem ficar ao longo da linha.</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Configurações</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>Configuração</translation>
  </message>
  <message>
   <source>Red ground is likely to exceed the threshold, and blue ground is not. White ground needs more samples.</source>
   <translation>O terreno vermelho provavelmente excede o limiar, e o azul não. O terreno branco precisa de mais amostras.</translation>
  </message>
  <message>
   <source>A new measurement would lie within two standard errors of the prediction at about 95% of places.</source>
   <translation>Uma nova medição ficaria a até dois erros padrão da predição em cerca de 95% dos lugares.</translation>
  </message>
  <message>
   <source>Each cell shows its mean. The true mean lies within two standard errors of that in about 95% of cells.</source>
   <translation>Cada célula mostra sua média. A média verdadeira fica a até dois erros padrão dela em cerca de 95% das células.</translation>
  </message>
  <message>
   <source>This is the band at {level}.</source>
   <translation>Esta é a banda em {level}.</translation>
  </message>
  <message>
   <source>The red lines are the barriers.</source>
   <translation>As linhas vermelhas são as barreiras.</translation>
  </message>
  <message>
   <source>How the trend changes with each of the most important covariates, after any transform. Covariates that are alike share their importance, and none of this proves a cause.</source>
   <translation>Como a tendência muda com cada uma das covariáveis mais importantes, após a transformação, se houver. Covariáveis parecidas dividem sua importância, e nada disto prova uma causa.</translation>
  </message>
  <message>
   <source>The covariates</source>
   <translation>As covariáveis</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Ordem</translation>
  </message>
  <message>
   <source>Covariate</source>
   <translation>Covariável</translation>
  </message>
  <message>
   <source>Importance</source>
   <translation>Importância</translation>
  </message>
  <message>
   <source>The 95% intervals hold {found:.0%} of the points on the smoothest ground, and {other_found:.0%} on the roughest. Correct intervals put nearly all the dots inside the grey band.</source>
   <translation>Os intervalos de 95% contêm {found:.0%} dos pontos no terreno mais suave, e {other_found:.0%} no mais rugoso. Intervalos corretos põem quase todos os pontos dentro da faixa cinza.</translation>
  </message>
  <message>
   <source>Intervals on smooth and on rough ground</source>
   <translation>Intervalos em terreno suave e rugoso</translation>
  </message>
  <message>
   <source>How much values differ with distance, after any transform and drift. The model should follow the dots, above all at short distances.</source>
   <translation>Quanto os valores diferem com a distância, após a transformação e a deriva, se houver. O modelo deve seguir os pontos, sobretudo nas distâncias curtas.</translation>
  </message>
  <message>
   <source>The line is the model far from the barriers. The dots include pairs across them, so the two may part.</source>
   <translation>A linha é o modelo longe das barreiras. Os pontos incluem pares que as atravessam, então os dois podem divergir.</translation>
  </message>
  <message>
   <source>One unit of the third axis counts as a distance of {stretch:.4g}.</source>
   <translation>Uma unidade do terceiro eixo conta como uma distância de {stretch:.4g}.</translation>
  </message>
  <message>
   <source>{number} is {name}</source>
   <translation>{number} é {name}</translation>
  </message>
  <message>
   <source>How each secondary changes together with the value. A flat line at zero means no help. Secondary {names}.</source>
   <translation>Como cada secundária varia junto com o valor. Uma linha plana em zero significa que ela não ajuda. A secundária {names}.</translation>
  </message>
  <message>
   <source>Check a point for a mistake if its z-score is beyond {suspect_z:g} or -{suspect_z:g}.</source>
   <translation>Procure um engano em um ponto se seu escore z passar de {suspect_z:g} ou de -{suspect_z:g}.</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <source>Predicted</source>
   <translation>Predito</translation>
  </message>
  <message>
   <source>z-score (error in standard errors)</source>
   <translation>Escore z (erro em erros padrão)</translation>
  </message>
  <message>
   <source>Feature id</source>
   <translation>Id da feição</translation>
  </message>
  <message>
   <source>To find one, select it with an expression such as $id = 12.</source>
   <translation>Para encontrar um, selecione-o com uma expressão como $id = 12.</translation>
  </message>
  <message>
   <source>The points that fit worst</source>
   <translation>Os pontos de pior ajuste</translation>
  </message>
  <message>
   <source>Where the curve flattens, more samples add little.</source>
   <translation>Onde a curva se achata, mais amostras acrescentam pouco.</translation>
  </message>
  <message>
   <source>The new samples were chosen one after another, and then exchanged while that helped (Fedorov 1972). The expected errors take the variogram as known.</source>
   <translation>As novas amostras foram escolhidas uma após a outra, e depois trocadas enquanto isso ajudou (Fedorov 1972). Os erros esperados tomam o variograma como conhecido.</translation>
  </message>
  <message>
   <source>The samples are the centres of compact areas of the mask, found by k-means (Walvoort et al. 2010). A tenth of them lie close beside another, so that a nugget can be fitted (Lark and Marchant 2018).</source>
   <translation>As amostras são os centros de áreas compactas da máscara, obtidas por k-médias (Walvoort et al. 2010). Um décimo delas fica bem perto de outra, para que se possa ajustar um efeito pepita (Lark e Marchant 2018).</translation>
  </message>
  <message>
   <source>standard error (root mean square)</source>
   <translation>erro padrão (média quadrática)</translation>
  </message>
  <message>
   <source>hectares on the wrong side of {threshold:g}</source>
   <translation>hectares do lado errado de {threshold:g}</translation>
  </message>
  <message>
   <source>The plan</source>
   <translation>O plano</translation>
  </message>
  <message>
   <source>The diamonds are the new samples. The colours are those of today's map.</source>
   <translation>Os losangos são as novas amostras. As cores são as do mapa atual.</translation>
  </message>
  <message>
   <source>Expected {measure}</source>
   <translation>Esperado: {measure}</translation>
  </message>
  <message>
   <source>How many are enough</source>
   <translation>Quantas bastam</translation>
  </message>
  <message>
   <source>distance to the nearest sample (root mean square, m)</source>
   <translation>distância à amostra mais próxima (média quadrática, m)</translation>
  </message>
  <message>
   <source>With these {count:,} samples, the ground is typically {errors_after:,.0f} m from one.</source>
   <translation>Com estas {count:,} amostras, o terreno fica tipicamente a {errors_after:,.0f} m de uma delas.</translation>
  </message>
  <message>
   <source>The error of the map can be told once these samples are measured.</source>
   <translation>O erro do mapa poderá ser dito quando estas amostras forem medidas.</translation>
  </message>
  <message>
   <source>Plan of a first survey</source>
   <translation>Plano de um primeiro levantamento</translation>
  </message>
  <message>
   <source>The new samples are expected to lower the {measure} from {before:.4g} to {after:.4g}, or by {fall:.1%}.</source>
   <translation>Espera-se que as novas amostras reduzam a medida “{measure}” de {before:.4g} para {after:.4g}, ou seja, em {fall:.1%}.</translation>
  </message>
  <message>
   <source>The first {enough:,} of the {count:,} give {most_of_the_gain:.0%} of that.</source>
   <translation>As primeiras {enough:,} das {count:,} dão {most_of_the_gain:.0%} disso.</translation>
  </message>
  <message>
   <source>Longitude</source>
   <translation>Longitude</translation>
  </message>
  <message>
   <source>Latitude</source>
   <translation>Latitude</translation>
  </message>
  <message>
   <source>The samples</source>
   <translation>As amostras</translation>
  </message>
  <message>
   <source>data</source>
   <translation>dados</translation>
  </message>
  <message>
   <source>± 1 standard error</source>
   <translation>± 1 erro padrão</translation>
  </message>
  <message>
   <source>model</source>
   <translation>modelo</translation>
  </message>
  <message>
   <source>All directions</source>
   <translation>Todas as direções</translation>
  </message>
  <message>
   <source>By direction</source>
   <translation>Por direção</translation>
  </message>
  <message>
   <source>distance</source>
   <translation>distância</translation>
  </message>
  <message>
   <source>semivariance</source>
   <translation>semivariância</translation>
  </message>
  <message>
   <source>Realisation {number}</source>
   <translation>Realização {number}</translation>
  </message>
  <message>
   <source>Kriged</source>
   <translation>Krigagem</translation>
  </message>
  <message>
   <source>value</source>
   <translation>valor</translation>
  </message>
  <message>
   <source>Secondary {number}</source>
   <translation>Secundária {number}</translation>
  </message>
  <message>
   <source>The measurements</source>
   <translation>As medições</translation>
  </message>
  <message>
   <source>points</source>
   <translation>pontos</translation>
  </message>
  <message>
   <source>Each point predicted from the others</source>
   <translation>Cada ponto predito pelos outros</translation>
  </message>
  <message>
   <source>predicted</source>
   <translation>predito</translation>
  </message>
  <message>
   <source>observed</source>
   <translation>observado</translation>
  </message>
  <message>
   <source>smoothest</source>
   <translation>mais suave</translation>
  </message>
  <message>
   <source>roughest</source>
   <translation>mais rugoso</translation>
  </message>
  <message>
   <source>% inside</source>
   <translation>% dentro</translation>
  </message>
  <message>
   <source>new samples</source>
   <translation>novas amostras</translation>
  </message>
  <message>
   <source>effect</source>
   <translation>efeito</translation>
  </message>
  <message>
   <source>Realisations</source>
   <translation>Realizações</translation>
  </message>
  <message>
   <source>Each agrees with the points, and is as rough as the ground. Their mean is the kriged map.</source>
   <translation>Cada uma concorda com os pontos, e é tão rugosa quanto o terreno. A média delas é o mapa krigado.</translation>
  </message>
  <message>
   <source>They should be like the data's, but for any trend, and unless the points favour high or low ground.</source>
   <translation>Devem se parecer com os dos dados, exceto por uma tendência, e a menos que os pontos favoreçam valores altos ou baixos.</translation>
  </message>
  <message>
   <source>Their histograms and variograms</source>
   <translation>Seus histogramas e variogramas</translation>
  </message>
  <message>
   <source>{count} of the {total:,} maps, on one colour scale.</source>
   <translation>{count} dos {total:,} mapas, na mesma escala de cores.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Mapa</translation>
  </message>
  <message>
   <source>Typical error (RMSE)</source>
   <translation>Erro típico (RMSE)</translation>
  </message>
  <message>
   <source>Variance explained</source>
   <translation>Variância explicada</translation>
  </message>
  <message>
   <source>Cross-validation of each map</source>
   <translation>Validação cruzada de cada mapa</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avisos</translation>
  </message>
  <message>
   <source>The log has the rest.</source>
   <translation>O registro tem o restante.</translation>
  </message>
  <message>
   <source>Each of {count:,} maps was made from its own points.</source>
   <translation>Cada um dos {count:,} mapas foi feito com seus próprios pontos.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}.</source>
   <translation>O variograma é {variogram}.</translation>
  </message>
  <message>
   <source>In {count:,} of the maps: {sentence}</source>
   <translation>Em {count:,} dos mapas: {sentence}</translation>
  </message>
  <message>
   <source>Least</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <source>Greatest</source>
   <translation>Máximo</translation>
  </message>
  <message>
   <source>The layer has each zone's answers for each map.</source>
   <translation>A camada tem as respostas de cada zona para cada mapa.</translation>
  </message>
  <message>
   <source>Mean over all maps</source>
   <translation>Média de todos os mapas</translation>
  </message>
  <message>
   <source>Highest mean</source>
   <translation>Maior média</translation>
  </message>
  <message>
   <source>In the map</source>
   <translation>No mapa</translation>
  </message>
  <message>
   <source>The mean of each zone</source>
   <translation>A média de cada zona</translation>
  </message>
  <message>
   <source>The bars are the intervals.</source>
   <translation>As barras são os intervalos.</translation>
  </message>
  <message>
   <source>Suspect readings</source>
   <translation>Leituras suspeitas</translation>
  </message>
  <message>
   <source>No reading contradicts its neighbours and its own history.</source>
   <translation>Nenhuma leitura contradiz os vizinhos e o próprio histórico.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} maps were made.</source>
   <translation>Foram feitos {count:,} de {total:,} mapas.</translation>
  </message>
  <message>
   <source>In cross-validation, the median map explains {explained:.0%} of its values' variance, and the 95% intervals hold {coverage:.0%} of the points.</source>
   <translation>Na validação cruzada, o mapa mediano explica {explained:.0%} da variância dos seus valores, e os intervalos de 95% contêm {coverage:.0%} dos pontos.</translation>
  </message>
  <message>
   <source>These maps explain almost nothing, and are little better than their mean: {maps}.</source>
   <translation>Estes mapas não explicam quase nada, e são pouco melhores que sua média: {maps}.</translation>
  </message>
  <message>
   <source>These maps failed, and are empty: {maps}.</source>
   <translation>Estes mapas falharam, e estão vazios: {maps}.</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>falhou</translation>
  </message>
  <message>
   <source>not checked</source>
   <translation>não verificado</translation>
  </message>
  <message>
   <source>no-data code</source>
   <translation>código de ausência de dados</translation>
  </message>
  <message>
   <source>stray point</source>
   <translation>ponto isolado</translation>
  </message>
  <message>
   <source>{count:,} points have the value {value:.10g}, which looks like a no-data code. It was used as a measurement. If it is none, set NODATA={value:.10g}.</source>
   <translation>{count:,} pontos têm o valor {value:.10g}, que parece um código de ausência de dados. Ele foi usado como medição. Se não for uma, defina NODATA={value:.10g}.</translation>
  </message>
  <message>
   <source>Stray points: {count:,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. If they are mistakes, filter them out; or set EXTENT, so that they do not stretch the raster.</source>
   <translation>Pontos isolados: {count:,} longe de todos os outros, o mais distante em {x:.10g}, {y:.10g}. Se forem enganos, exclua-os com um filtro; ou defina EXTENT, para que não estiquem o raster.</translation>
  </message>
  <message>
   <source>Outliers: {count:,} far from all their neighbours: {named}. {treated}</source>
   <translation>Valores atípicos: {count:,} longe de todos os seus vizinhos: {named}. {treated}</translation>
  </message>
  <message>
   <source>{count:,} values are below zero, down to {least:.4g}, and the others pile up against zero. If they cannot be negative, set MINIMUM=0, which skips them.</source>
   <translation>{count:,} valores estão abaixo de zero, até {least:.4g}, e os outros se acumulam junto ao zero. Se não podem ser negativos, defina MINIMUM=0, que os ignora.</translation>
  </message>
  <message>
   <source>The values are {classes} distinct whole numbers. If they are codes of classes, a value between two means nothing: use 'Class kriging' (fastkriging:classkriging).</source>
   <translation>Os valores são {classes} números inteiros distintos. Se são códigos de classes, um valor entre dois nada significa: use 'Krigagem de classes' (fastkriging:classkriging).</translation>
  </message>
  <message>
   <source>The points seem to lie on a river's cross-sections. If so, 'River bed from cross-sections' (fastkriging:riverbed) makes a far better map of them.</source>
   <translation>Os pontos parecem estar em seções transversais de um rio. Se for assim, 'Leito de rio por seções transversais' (fastkriging:riverbed) faz um mapa muito melhor.</translation>
  </message>
  <message>
   <source>The values seem to be angles that wrap around at {period:g}. If so, set PERIOD={period:g}.</source>
   <translation>Os valores parecem ser ângulos que dão a volta em {period:g}. Se for assim, defina PERIOD={period:g}.</translation>
  </message>
  <message>
   <source>Covariate {covariate} has {classes} distinct whole numbers. If they are codes of classes, give the raster as CLASS_COVARIATES instead.</source>
   <translation>A covariável {covariate} tem {classes} números inteiros distintos. Se são códigos de classes, informe o raster como CLASS_COVARIATES.</translation>
  </message>
  <message>
   <source>They were kept, as they may be real. If they are mistakes, mend them or set OUTLIERS=downweight.</source>
   <translation>Foram mantidos, pois podem ser reais. Se forem enganos, corrija-os ou defina OUTLIERS=downweight.</translation>
  </message>
  <message>
   <source>They were downweighted. If they are real hot spots, set OUTLIERS=keep.</source>
   <translation>O peso deles foi reduzido. Se forem focos reais, defina OUTLIERS=keep.</translation>
  </message>
  <message>
   <source>feature {id} of {name} ({value:.6g})</source>
   <translation>feição {id} de {name} ({value:.6g})</translation>
  </message>
  <message>
   <source>A contour's level does not fit between those of its neighbours: {lines}. Check its label.</source>
   <translation>O nível de uma curva não se encaixa entre os das vizinhas: {lines}. Verifique seu rótulo.</translation>
  </message>
  <message>
   <source>features {one} and {other} near {x:.10g}, {y:.10g}</source>
   <translation>feições {one} e {other} perto de {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
   <source>LINES with different values cross: {lines}. The map is a compromise there. Mend the lines.</source>
   <translation>LINES com valores diferentes se cruzam: {lines}. Ali o mapa é um meio-termo. Corrija as linhas.</translation>
  </message>
  <message>
   <source>{one} and {other}</source>
   <translation>{one} e {other}</translation>
  </message>
  <message>
   <source>A line contradicts a point: {lines}. Check their values, and that both have the same datum and unit.</source>
   <translation>Uma linha contradiz um ponto: {lines}. Verifique os valores, e se os dois têm o mesmo datum e a mesma unidade.</translation>
  </message>
  <message>
   <source>and more</source>
   <translation>e outros</translation>
  </message>
  <message>
   <source>{subject}, suspect points</source>
   <translation>{subject}, pontos suspeitos</translation>
  </message>
  <message>
   <source>at {x:.10g}, {y:.10g} ({value:.6g})</source>
   <translation>em {x:.10g}, {y:.10g} ({value:.6g})</translation>
  </message>
  <message>
   <source>feature {id} ({value:.6g})</source>
   <translation>feição {id} ({value:.6g})</translation>
  </message>
  <message>
   <source>and more in OUTPUT_SUSPECTS</source>
   <translation>e outros em OUTPUT_SUSPECTS</translation>
  </message>
  <message>
   <source>The map is very good.</source>
   <translation>O mapa é muito bom.</translation>
  </message>
  <message>
   <source>Use it, and look at the standard error before you rely on one place.</source>
   <translation>Use-o, e olhe o erro padrão antes de confiar em um lugar específico.</translation>
  </message>
  <message>
   <source>The map is good.</source>
   <translation>O mapa é bom.</translation>
  </message>
  <message>
   <source>Use it for the broad pattern. More points would help most where the standard error is largest.</source>
   <translation>Use-o para o padrão geral. Mais pontos ajudariam sobretudo onde o erro padrão é maior.</translation>
  </message>
  <message>
   <source>The map is fair.</source>
   <translation>O mapa é razoável.</translation>
  </message>
  <message>
   <source>Trust its large features and not its small ones.</source>
   <translation>Confie nas suas formas grandes, e não nas pequenas.</translation>
  </message>
  <message>
   <source>The map is poor.</source>
   <translation>O mapa é fraco.</translation>
  </message>
  <message>
   <source>Do not base a decision on its pattern yet.</source>
   <translation>Ainda não baseie uma decisão no padrão dele.</translation>
  </message>
  <message>
   <source>Every measurement has the same value, so the map is flat. Check that this is the right field.</source>
   <translation>Todas as medições têm o mesmo valor, então o mapa é plano. Verifique se este é o campo certo.</translation>
  </message>
  <message>
   <source>There are too few points to check the map. Treat it as a sketch, and add points.</source>
   <translation>Há poucos pontos para verificar o mapa. Trate-o como um esboço, e acrescente pontos.</translation>
  </message>
  <message>
   <source>The typical error (RMSE) of its cells is {error}, within the sampled area.</source>
   <translation>O erro típico (RMSE) das suas células é {error}, dentro da área amostrada.</translation>
  </message>
  <message>
   <source>The standard deviation of the values is {spread}, so the map explains {share:.0%} of their variance.</source>
   <translation>O desvio padrão dos valores é {spread}, então o mapa explica {share:.0%} da variância deles.</translation>
  </message>
  <message>
   <source>In cross-validation, its 95% intervals hold {share:.0%} of the points.</source>
   <translation>Na validação cruzada, seus intervalos de 95% contêm {share:.0%} dos pontos.</translation>
  </message>
  <message>
   <source>When a whole line is hidden, its RMSE is {rmse:.3g}. That leaves a wider gap than the map has to bridge, so the map is better than this.</source>
   <translation>Quando uma linha inteira é ocultada, o RMSE dela é {rmse:.3g}. Isso deixa uma lacuna maior do que a que o mapa precisa cobrir, então o mapa é melhor que isso.</translation>
  </message>
  <message>
   <source>To do better, check the points that fit worst, or sample more closely.</source>
   <translation>Para melhorar, verifique os pontos de pior ajuste, ou amostre mais densamente.</translation>
  </message>
  <message>
   <source>Try Automatic kriging.</source>
   <translation>Tente a Krigagem automática.</translation>
  </message>
  <message>
   <source>A raster that explains the values would help as a covariate.</source>
   <translation>Um raster que explique os valores ajudaria como covariável.</translation>
  </message>
  <message>
   <source>On the same hidden points, inverse distance weighting (IDW) has {idw:.2f} times this map's error, and the nearest point has {nearest:.2f} times.</source>
   <translation>Nos mesmos pontos ocultados, o inverso da distância (IDW) tem {idw:.2f} vezes o erro deste mapa, e o ponto mais próximo, {nearest:.2f} vezes.</translation>
  </message>
  <message>
   <source>So a simpler method is clearly better here. See 'Compare interpolation methods'.</source>
   <translation>Portanto, um método mais simples é claramente melhor aqui. Veja 'Comparar métodos de interpolação'.</translation>
  </message>
  <message>
   <source>The base is the level {base}.</source>
   <translation>A base é o nível {base}.</translation>
  </message>
  <message>
   <source>The base is the design surface {base}, which is taken as exact.</source>
   <translation>A base é a superfície de projeto {base}, tomada como exata.</translation>
  </message>
  <message>
   <source>The base is the earlier survey {base}.</source>
   <translation>A base é o levantamento anterior {base}.</translation>
  </message>
  <message>
   <source>Each volume is the integral of the kriged surface less the base, over true areas. Its standard error is that of block kriging (Journel and Huijbregts 1978). The intervals hold the errors of interpolation and of single measurements. They do not hold an error that all the heights share, such as that of a benchmark.</source>
   <translation>Cada volume é a integral da superfície krigada menos a base, sobre áreas verdadeiras. Seu erro padrão é o da krigagem de blocos (Journel e Huijbregts 1978). Os intervalos incluem os erros da interpolação e de cada medição. Não incluem um erro comum a todas as cotas, como o de uma referência de nível.</translation>
  </message>
  <message>
   <source>Volumes</source>
   <translation>Volumes</translation>
  </message>
  <message>
   <source>cubic yards</source>
   <translation>jardas cúbicas</translation>
  </message>
  <message>
   <source>In brackets is the 90% interval. The net volume is that above the base, less that below it.</source>
   <translation>Entre parênteses está o intervalo de 90%. O volume líquido é o que está acima da base, menos o que está abaixo.</translation>
  </message>
  <message>
   <source>The base is the surface through the heights along each zone's outline.</source>
   <translation>A base é a superfície que passa pelas cotas do contorno de cada zona.</translation>
  </message>
  <message>
   <source>Above the base</source>
   <translation>Acima da base</translation>
  </message>
  <message>
   <source>Below the base</source>
   <translation>Abaixo da base</translation>
  </message>
  <message>
   <source>Net</source>
   <translation>Líquido</translation>
  </message>
  <message>
   <source>Area (m²)</source>
   <translation>Área (m²)</translation>
  </message>
  <message>
   <source>Surface less base</source>
   <translation>Superfície menos base</translation>
  </message>
  <message>
   <source>Beyond its error</source>
   <translation>Além do erro</translation>
  </message>
  <message>
   <source>Blue ground is above the base, and red ground below. In {share:.0%} of the area, that is beyond its error.</source>
   <translation>O terreno azul está acima da base, e o vermelho, abaixo. Em {share:.0%} da área, isso vai além do erro.</translation>
  </message>
  <message>
   <source>In cross-validation, the heights have an RMSE of {rmse:.3g} {unit}, and their 95% intervals hold {share:.0%}.</source>
   <translation>Na validação cruzada, as cotas têm um RMSE de {rmse:.3g} {unit}, e seus intervalos de 95% contêm {share:.0%}.</translation>
  </message>
  <message>
   <source>The surveys share most of their points, so the differences were kriged. What both share cancels.</source>
   <translation>Os levantamentos têm a maioria dos pontos em comum, então as diferenças foram krigadas. O que é comum aos dois se cancela.</translation>
  </message>
  <message>
   <source>{name}={text!r} is not a known CRS. Give one such as EPSG:32633.</source>
   <translation>{name}={text!r} não é um SRC conhecido. Informe um como EPSG:32633.</translation>
  </message>
  <message>
   <source>The layer has no CRS, so its coordinates are taken as planar. If they are degrees, set its CRS.</source>
   <translation>A camada não tem SRC, então suas coordenadas são tomadas como planas. Se forem graus, defina o SRC.</translation>
  </message>
  <message>
   <source>The layer has no CRS. Its coordinates are taken to be in {crs}.</source>
   <translation>A camada não tem SRC. Supõe-se que suas coordenadas estejam em {crs}.</translation>
  </message>
  <message>
   <source>a custom CRS</source>
   <translation>um SRC personalizado</translation>
  </message>
  <message>
   <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it blank.</source>
   <translation>EXTENT não tem área. Informe-o como xmin,xmax,ymin,ymax, ou deixe-o em branco.</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} is in degrees, as the layer is. For metres, set PIXEL_UNIT=metres or a projected TARGET_CRS.</source>
   <translation>PIXEL_SIZE={size:g} está em graus, como a camada. Para metros, defina PIXEL_UNIT=metres ou um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>The raster {name!r} has no cells of its own. Choose a raster file.</source>
   <translation>O raster {name!r} não tem células próprias. Escolha um arquivo raster.</translation>
  </message>
  <message>
   <source>TEMPLATE is rotated, mirrored or bent by control points, so its grid cannot be copied. The raster has north up, on the cells that QGIS shows for it. To compare cell by cell, warp the template first.</source>
   <translation>TEMPLATE está girado, espelhado ou deformado por pontos de controle, e sua grade não pode ser copiada. O raster tem o norte para cima, nas células que o QGIS mostra para ele. Para comparar célula a célula, reprojete antes o modelo.</translation>
  </message>
  <message>
   <source>TEMPLATE has south up, and that order cannot be copied. The raster has the same cells, with north up.</source>
   <translation>TEMPLATE tem o sul para cima, e essa ordem não pode ser copiada. O raster tem as mesmas células, com o norte para cima.</translation>
  </message>
  <message>
   <source>EXTENT is not in degrees, as the raster is. Name its CRS, as in 0,9,0,9 [EPSG:32633].</source>
   <translation>EXTENT não está em graus, como o raster. Indique seu SRC, como em 0,9,0,9 [EPSG:32633].</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} must be above zero. Leave it blank to have one chosen.</source>
   <translation>PIXEL_SIZE={size:g} deve ser acima de zero. Deixe-o em branco para que seja escolhido.</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} is in degrees, as the layer is, and the map is only {longer_side:.2g} degrees across. Give it in degrees. For metres, set PIXEL_UNIT=metres or a projected TARGET_CRS.</source>
   <translation>PIXEL_SIZE={size:g} está em graus, como a camada, e o mapa tem só {longer_side:.2g} graus de lado. Informe-o em graus. Para metros, defina PIXEL_UNIT=metres ou um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>The raster would have {columns:,.0f} by {rows:,.0f} cells. The limit is {most_cells:,} in all and {most_along:,} along a side. Raise PIXEL_SIZE or shrink EXTENT.</source>
   <translation>O raster teria {columns:,.0f} por {rows:,.0f} células. O limite é de {most_cells:,} ao todo e {most_along:,} em um lado. Aumente PIXEL_SIZE ou reduza EXTENT.</translation>
  </message>
  <message>
   <source>The points lie near {here}, which is outside the area of use of {crs}. Check CRS, X_FIELD and Y_FIELD.</source>
   <translation>Os pontos estão perto de {here}, fora da área de uso de {crs}. Verifique CRS, X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The points lie near {here}, which is outside the area of use of {crs}. With the northing and the easting swapped, they would lie inside it, near {there}. If so, swap X_FIELD and Y_FIELD.</source>
   <translation>Os pontos estão perto de {here}, fora da área de uso de {crs}. Com as coordenadas norte e leste trocadas, ficariam dentro dela, perto de {there}. Se for o caso, troque X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>In {crs}, X is often the northing. Here {x!r} was taken as the easting, which puts the points near {here}. If they belong near {there}, swap the two: set X_FIELD to {y!r} and Y_FIELD to {x!r}.</source>
   <translation>Em {crs}, X costuma ser a coordenada norte. Aqui {x!r} foi tomada como a leste, o que põe os pontos perto de {here}. Se o lugar deles é perto de {there}, troque as duas: defina X_FIELD como {y!r} e Y_FIELD como {x!r}.</translation>
  </message>
  <message>
   <source>The column {name!r} puts {count:,} rows in UTM zone {zone}, so they were transformed to {crs}. If it is no UTM zone, rename it.</source>
   <translation>A coluna {name!r} põe {count:,} linhas no fuso UTM {zone}, então elas foram transformadas para {crs}. Se ela não é um fuso UTM, renomeie-a.</translation>
  </message>
  <message>
   <source>{name} cannot be transformed to {crs}. Check its CRS.</source>
   <translation>Não é possível transformar {name} para {crs}. Verifique seu SRC.</translation>
  </message>
  <message>
   <source>{name} has no polygons. Choose a polygon layer, or leave it blank.</source>
   <translation>{name} não tem polígonos. Escolha uma camada de polígonos, ou deixe-o em branco.</translation>
  </message>
  <message>
   <source>In {name}, {named_features} cannot be transformed to {crs}, and cannot be used.</source>
   <translation>Em {name}, não é possível transformar para {crs}, nem usar: {named_features}.</translation>
  </message>
  <message>
   <source>In {name}, the geometry of {named_features} is invalid. A repaired copy was used.</source>
   <translation>Em {name}, a geometria é inválida: {named_features}. Foi usada uma cópia corrigida.</translation>
  </message>
  <message>
   <source>features {ids} and {more:,} more</source>
   <translation>feições {ids} e mais {more:,}</translation>
  </message>
  <message>
   <source>features {ids}</source>
   <translation>feições {ids}</translation>
  </message>
  <message>
   <source>feature {ids}</source>
   <translation>feição {ids}</translation>
  </message>
  <message>
   <source>{subject} is not a raster file. Export it as a GeoTIFF first.</source>
   <translation>{subject} não é um arquivo raster. Exporte-o antes como GeoTIFF.</translation>
  </message>
  <message>
   <source>BAND={number} does not exist. Choose one from 1 to {rastercount}.</source>
   <translation>BAND={number} não existe. Escolha uma de 1 a {rastercount}.</translation>
  </message>
  <message>
   <source>{subject} holds complex numbers. Save its real and imaginary parts separately.</source>
   <translation>{subject} contém números complexos. Salve separadamente as partes real e imaginária.</translation>
  </message>
  <message>
   <source>{subject} cannot be read to its end. It is damaged; get a new copy.</source>
   <translation>Não é possível ler até o fim: {subject}. O arquivo está danificado; obtenha uma nova cópia.</translation>
  </message>
  <message>
   <source>The covariate {name!r}</source>
   <translation>A covariável {name!r}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: in {doubtful!r}, the day or the month may come first. Set DATE_ORDER to day_first or month_first.</source>
   <translation>{subject} admite duas leituras: em {doubtful!r}, pode vir primeiro o dia ou o mês. Defina DATE_ORDER como day_first ou month_first.</translation>
  </message>
  <message>
   <source>Convert it to numbers first, with the field calculator.</source>
   <translation>Converta-o antes em números, com a calculadora de campo.</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. {cure}</source>
   <translation>{subject} admite duas leituras: {text!r} pode ser {point:g} ou {comma:g}. {cure}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. It was read as {point:g}. If that is wrong: {cure}</source>
   <translation>{subject} admite duas leituras: {text!r} pode ser {point:g} ou {comma:g}. Foi lido como {point:g}. Se estiver errado: {cure}</translation>
  </message>
  <message>
   <source>Set DECIMAL_MARK to point or comma.</source>
   <translation>Defina DECIMAL_MARK como point ou comma.</translation>
  </message>
  <message>
   <source>Column {name!r}</source>
   <translation>A coluna {name!r}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways. As the others have a decimal {own}, {doubtful!r} was read as {number:g}. If that is wrong: Set DECIMAL_MARK to point or comma.</source>
   <translation>{subject} admite duas leituras. Como as outras usam {own} decimal, {doubtful!r} foi lido como {number:g}. Se estiver errado, defina DECIMAL_MARK como point ou comma.</translation>
  </message>
  <message>
   <source>{subject} was read as a spreadsheet's date numbers, so {text} is {moment:%Y-%m-%d}. If they are none, rename it.</source>
   <translation>{subject} foi lida como números de data de planilha, então {text} é {moment:%Y-%m-%d}. Se não forem datas, renomeie-a.</translation>
  </message>
  <message>
   <source>{cause} Until then it stays text.</source>
   <translation>{cause} Até lá, continua como texto.</translation>
  </message>
  <message>
   <source>The coordinates were taken from {x!r} and {y!r}. If those are no places, set X_FIELD and Y_FIELD.</source>
   <translation>As coordenadas foram tiradas de {x!r} e {y!r}. Se elas não são posições, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The coordinates were taken from {x!r} and {y!r}. To use {other_x!r} and {other_y!r}, set X_FIELD and Y_FIELD.</source>
   <translation>As coordenadas foram tiradas de {x!r} e {y!r}. Para usar {other_x!r} e {other_y!r}, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The table has no column {given!r}. Choose one as {parameter}: {names}.</source>
   <translation>A tabela não tem a coluna {given!r}. Escolha uma como {parameter}: {names}.</translation>
  </message>
  <message>
   <source>INPUT is not a text table or a workbook. Save a spreadsheet as CSV or XLSX, unpack an archive, or open a GIS file as a layer.</source>
   <translation>INPUT não é uma tabela de texto nem uma pasta de trabalho. Salve uma planilha como CSV ou XLSX, descompacte um arquivo compactado, ou abra um arquivo de SIG como camada.</translation>
  </message>
  <message>
   <source>ENCODING={encoding!r} is not known. Give one such as utf-8, cp1250 or cp1251.</source>
   <translation>ENCODING={encoding!r} é desconhecido. Informe um como utf-8, cp1250 ou cp1251.</translation>
  </message>
  <message>
   <source>INPUT is damaged, or is not in {encoding}. Set ENCODING, or save it again.</source>
   <translation>INPUT está danificado, ou não está em {encoding}. Defina ENCODING, ou salve-o de novo.</translation>
  </message>
  <message>
   <source>The file does not say its encoding, and was read as Western European, which gives {word!r}. If that is wrong, set ENCODING, such as to cp1250 or cp1251. Numbers are not affected.</source>
   <translation>O arquivo não indica sua codificação, e foi lido como Europa Ocidental, o que dá {word!r}. Se estiver errado, defina ENCODING, por exemplo como cp1250 ou cp1251. Os números não são afetados.</translation>
  </message>
  <message>
   <source>The coordinates were read as degrees and minutes in one number, as NMEA has them, so {example:.10g} is {unpacked:.6f}°. If they are on a map grid, set CRS.</source>
   <translation>As coordenadas foram lidas como graus e minutos em um só número, como no NMEA, então {example:.10g} é {unpacked:.6f}°. Se são coordenadas projetadas, defina CRS.</translation>
  </message>
  <message>
   <source>Every coordinate is a whole degree. If the minutes have columns of their own, put each directly after its degrees, with a name such as Lat_min.</source>
   <translation>Todas as coordenadas são graus inteiros. Se os minutos têm colunas próprias, ponha cada uma logo após seus graus, com um nome como Lat_min.</translation>
  </message>
  <message>
   <source>Column {name!r} holds {text!r}, which is no number of minutes. Mend or remove that row.</source>
   <translation>A coluna {name!r} contém {text!r}, que não é um número de minutos. Corrija ou remova essa linha.</translation>
  </message>
  <message>
   <source>Column {name!r} holds {text!r}, which is no number of seconds. Mend or remove that row.</source>
   <translation>A coluna {name!r} contém {text!r}, que não é um número de segundos. Corrija ou remova essa linha.</translation>
  </message>
  <message>
   <source>Column {name!r} was taken to count west or south, so the signs of its numbers were reversed. If they are right as they stand, take the hemisphere out of its name.</source>
   <translation>Supôs-se que a coluna {name!r} conta para oeste ou sul, e os sinais dos seus números foram invertidos. Se eles estão certos como estão, tire o hemisfério do nome dela.</translation>
  </message>
  <message>
   <source>INPUT has no rows with two numbers that could be coordinates. Check the file, or set DELIMITER.</source>
   <translation>INPUT não tem linhas com dois números que possam ser coordenadas. Verifique o arquivo, ou defina DELIMITER.</translation>
  </message>
  <message>
   <source>Line {number:,} opens a quotation mark that is not closed. Mend that line.</source>
   <translation>A linha {number:,} abre aspas que não são fechadas. Corrija essa linha.</translation>
  </message>
  <message>
   <source>Set X_FIELD and Y_FIELD</source>
   <translation>Defina X_FIELD e Y_FIELD</translation>
  </message>
  <message>
   <source>Give both X_FIELD and Y_FIELD, or leave both blank to have them recognised.</source>
   <translation>Informe X_FIELD e Y_FIELD, ou deixe os dois em branco para que sejam reconhecidos.</translation>
  </message>
  <message>
   <source>The table has {width:,} columns, and the limit is {most_columns:,}. Remove some.</source>
   <translation>A tabela tem {width:,} colunas, e o limite é {most_columns:,}. Remova algumas.</translation>
  </message>
  <message>
   <source> Line {skipped:,} begins with {other_skipped}.</source>
   <translation> A linha {skipped:,} começa com {other_skipped}.</translation>
  </message>
  <message>
   <source>No row has plain numbers or degrees as {header!r} and {other_header!r}.{example} Set X_FIELD and Y_FIELD.</source>
   <translation>Nenhuma linha tem números comuns ou graus em {header!r} e {other_header!r}.{example} Defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows that lack a coordinate or a cell. The first is line {skipped:,}: {other_skipped}.</source>
   <translation>Foram ignoradas {count:,} linhas em que falta uma coordenada ou uma célula. A primeira é a linha {skipped:,}: {other_skipped}.</translation>
  </message>
  <message>
   <source>A coordinate is too large to be a number. Mend it. Or: Set X_FIELD and Y_FIELD.</source>
   <translation>Uma coordenada é grande demais para ser um número. Corrija-a, ou defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Read {count:,} points, with {names!r} as x and {other_names!r} as y.</source>
   <translation>Foram lidos {count:,} pontos, com {names!r} como x e {other_names!r} como y.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows that sum up the others, such as {rows}. If they are real points, give them other labels.</source>
   <translation>Foram ignoradas {count:,} linhas que resumem as outras, como {rows}. Se são pontos reais, dê-lhes outros rótulos.</translation>
  </message>
  <message>
   <source>INPUT holds shapes such as {sample!r}, not points. Open it as a layer, and use 'Centroids'.</source>
   <translation>INPUT contém formas como {sample!r}, e não pontos. Abra-o como camada, e use 'Centroides'.</translation>
  </message>
  <message>
   <source>X_FIELD and Y_FIELD name the same column. Choose two.</source>
   <translation>X_FIELD e Y_FIELD indicam a mesma coluna. Escolha duas.</translation>
  </message>
  <message>
   <source>No columns are named like coordinates. Set X_FIELD and Y_FIELD to two of: {header}.</source>
   <translation>Nenhuma coluna tem nome de coordenada. Defina X_FIELD e Y_FIELD como duas destas: {header}.</translation>
  </message>
  <message>
   <source>The table has no header, and its first column may be a name or a coordinate. Set X_FIELD and Y_FIELD to the numbers of two of its {width} columns.</source>
   <translation>A tabela não tem cabeçalho, e sua primeira coluna pode ser um nome ou uma coordenada. Defina X_FIELD e Y_FIELD como os números de duas das suas {width} colunas.</translation>
  </message>
  <message>
   <source>The table has no header, so its first two columns were taken as x and y. If not: Set X_FIELD and Y_FIELD.</source>
   <translation>A tabela não tem cabeçalho, então suas duas primeiras colunas foram tomadas como x e y. Se não forem, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Line {number:,} has {count} cells, and the table has {width} columns. If its numbers or its text hold a {delimiter}, put them in quotation marks. Or set DELIMITER.</source>
   <translation>A linha {number:,} tem {count} células, e a tabela tem {width} colunas. Se seus números ou textos contêm o delimitador ({delimiter}), ponha-os entre aspas. Ou defina DELIMITER.</translation>
  </message>
  <message>
   <source>These hidden sheets were not read: {names}.</source>
   <translation>Estas planilhas ocultas não foram lidas: {names}.</translation>
  </message>
  <message>
   <source>INPUT cannot be opened as a workbook. It may be damaged or have a password. Save it again, as XLSX or CSV.</source>
   <translation>Não é possível abrir INPUT como pasta de trabalho. Ele pode estar danificado ou ter senha. Salve-o de novo, como XLSX ou CSV.</translation>
  </message>
  <message>
   <source>The workbook has no sheet {wanted!r}. Choose one as SHEET: {names}.</source>
   <translation>A pasta de trabalho não tem a planilha {wanted!r}. Escolha uma como SHEET: {names}.</translation>
  </message>
  <message>
   <source>Reading the sheet {name!r}</source>
   <translation>A leitura da planilha {name!r}</translation>
  </message>
  <message>
   <source>Use this when you have a point layer and want a map of one of its fields. It is the place to start, and needs no settings.
You get the map, its standard error, and a report that says how far to trust it.
It fits the variogram, tries transforms for skewed values, makes the error larger where the ground is hard to predict, and leaves out what lies far from the points. Each choice is kept only if it predicts your own points better.
Give a threshold to map the probability of exceeding it. Under the advanced parameters you can give rasters that explain the values (covariates), or shores and faults that the map must go around (barriers).</source>
   <translation>Use quando você tem uma camada de pontos e quer um mapa de um dos seus campos. É o ponto de partida, e não exige configurações.
Você recebe o mapa, seu erro padrão e um relatório que diz até onde confiar nele.
O algoritmo ajusta o variograma, testa transformações para valores assimétricos, aumenta o erro onde o terreno é difícil de predizer, e exclui o que fica longe dos pontos. Cada escolha só é mantida se predisser melhor os seus próprios pontos.
Informe um limiar para mapear a probabilidade de excedê-lo. Nos parâmetros avançados, você pode informar rasters que expliquem os valores (covariáveis), ou margens e falhas que o mapa deve contornar (barreiras).</translation>
  </message>
  <message>
   <source>Check this installation</source>
   <translation>Verificar esta instalação</translation>
  </message>
  <message>
   <source>Use this after installing, or when something goes wrong. It lists the versions of all that Fast Kriging stands on, and compares each way of solving with a plain dense solve.
If something goes wrong, paste the text from the log into your bug report. It holds none of your data. With the accelerator, the first check takes a minute or two, as it compiles every method.</source>
   <translation>Use após instalar, ou quando algo der errado. Ele lista as versões de tudo aquilo de que o Fast Kriging depende, e compara cada modo de resolver com uma solução densa simples.
Se algo der errado, cole o texto do registro no seu relato de erro. Ele não contém dados seus. Com o acelerador, a primeira verificação leva um ou dois minutos, pois compila todos os métodos.</translation>
  </message>
  <message>
   <source>Every check passed</source>
   <translation>Todas as verificações passaram</translation>
  </message>
  <message>
   <source>Text for a bug report</source>
   <translation>Texto para um relato de erro</translation>
  </message>
  <message>
   <source>Class kriging</source>
   <translation>Krigagem de classes</translation>
  </message>
  <message>
   <source>Use this to map classes, such as soil or rock types, from points that each have one. The field may hold text or codes.
Each cell gets its likeliest class. Ask for the probabilities too, to see where that is little more than a guess.</source>
   <translation>Use para mapear classes, como tipos de solo ou de rocha, a partir de pontos que têm uma cada. O campo pode conter texto ou códigos.
Cada célula recebe sua classe mais provável. Peça também as probabilidades, para ver onde isso é pouco mais que um palpite.</translation>
  </message>
  <message>
   <source>Class field</source>
   <translation>Campo de classe</translation>
  </message>
  <message>
   <source>Text or codes, of up to 50 classes.</source>
   <translation>Texto ou códigos, de até 50 classes.</translation>
  </message>
  <message>
   <source>Code to skip</source>
   <translation>Código a ignorar</translation>
  </message>
  <message>
   <source>A code for a missing class, such as -9999. Blank: none.</source>
   <translation>Um código para classe ausente, como -9999. Em branco: nenhum.</translation>
  </message>
  <message>
   <source>Likeliest class</source>
   <translation>Classe mais provável</translation>
  </message>
  <message>
   <source>Probabilities</source>
   <translation>Probabilidades</translation>
  </message>
  <message>
   <source>A band for each class. They add up to 1.</source>
   <translation>Uma banda para cada classe. Elas somam 1.</translation>
  </message>
  <message>
   <source>Clean yield data</source>
   <translation>Limpar dados de produtividade</translation>
  </message>
  <message>
   <source>Use this on a yield monitor's log before you map it. It removes yields of zero or less, points where the machine had slowed or stopped, and spikes.
Stops can only be found if the points are in the order in which they were logged.</source>
   <translation>Use no registro de um monitor de colheita antes de mapeá-lo. Ele remove produtividades iguais ou menores que zero, pontos em que a máquina desacelerou ou parou, e picos.
As paradas só podem ser encontradas se os pontos estiverem na ordem em que foram registrados.</translation>
  </message>
  <message>
   <source>Yield field</source>
   <translation>Campo de produtividade</translation>
  </message>
  <message>
   <source>The yield at each point.</source>
   <translation>A produtividade em cada ponto.</translation>
  </message>
  <message>
   <source>Which harvester logged each row. Their yields are then levelled against each other. Blank: one.</source>
   <translation>Qual colhedora registrou cada linha. As produtividades delas são então niveladas entre si. Em branco: uma só.</translation>
  </message>
  <message>
   <source>Machine field</source>
   <translation>Campo da máquina</translation>
  </message>
  <message>
   <source>Clean points</source>
   <translation>Pontos limpos</translation>
  </message>
  <message>
   <source>The points that were kept, with all their fields.</source>
   <translation>Os pontos mantidos, com todos os seus campos.</translation>
  </message>
  <message>
   <source>Points kept</source>
   <translation>Pontos mantidos</translation>
  </message>
  <message>
   <source>Points removed</source>
   <translation>Pontos removidos</translation>
  </message>
  <message>
   <source>Cokriging</source>
   <translation>Cokrigagem</translation>
  </message>
  <message>
   <source>Leave them out, or give the secondaries to another algorithm as COVARIATES.</source>
   <translation>Deixe-as de fora, ou informe as secundárias como COVARIATES em outro algoritmo.</translation>
  </message>
  <message>
   <source>Use this when your value is expensive to measure, and a cheap one that follows it is known at more places. The other variables may be fields, another point layer, or a raster.
It helps where the other variables were measured at more places, and follow the value. How they follow it is fitted for you, and one that does not is ignored. The report says what was gained over kriging alone.
For skewed values, set the transform to auto.</source>
   <translation>Use quando seu valor é caro de medir, e um barato que o acompanha é conhecido em mais lugares. As outras variáveis podem ser campos, outra camada de pontos ou um raster.
Ajuda quando as outras variáveis foram medidas em mais lugares e acompanham o valor. O modo como o acompanham é ajustado para você, e a que não acompanha é ignorada. O relatório diz o que se ganhou em relação à krigagem sozinha.
Para valores assimétricos, escolha a transformação automática.</translation>
  </message>
  <message>
   <source>Cokriging needs another variable. Give SECONDARY_FIELDS, SECONDARY or SECONDARY_RASTER.</source>
   <translation>A cokrigagem precisa de outra variável. Informe SECONDARY_FIELDS, SECONDARY ou SECONDARY_RASTER.</translation>
  </message>
  <message>
   <source>Compare interpolation methods</source>
   <translation>Comparar métodos de interpolação</translation>
  </message>
  <message>
   <source>Use this to see whether kriging maps your points better than inverse distance weighting (IDW), triangles (TIN), a spline or the nearest point. Each method predicts the same hidden points.
The table ranks the methods by their RMSE, and says which are worse than the best by more than chance. IDW gets the power that suits your data best. The report shows all the maps on one colour scale.</source>
   <translation>Use para ver se a krigagem mapeia seus pontos melhor que o inverso da distância (IDW), os triângulos (TIN), uma spline ou o ponto mais próximo. Cada método prediz os mesmos pontos ocultados.
A tabela ordena os métodos pelo RMSE, e diz quais são piores que o melhor além do acaso. O IDW recebe a potência que melhor serve aos seus dados. O relatório mostra todos os mapas na mesma escala de cores.</translation>
  </message>
  <message>
   <source>Polygons. The report's maps show the ground inside them.</source>
   <translation>Polígonos. Os mapas do relatório mostram o terreno dentro deles.</translation>
  </message>
  <message>
   <source>A row for each method, the best first, with its rmse, mae, mean_error and is_clearly_worse.</source>
   <translation>Uma linha para cada método, o melhor primeiro, com rmse, mae, mean_error e is_clearly_worse.</translation>
  </message>
  <message>
   <source>Scores of the methods</source>
   <translation>Indicadores dos métodos</translation>
  </message>
  <message>
   <source>The method with the least RMSE</source>
   <translation>O método com o menor RMSE</translation>
  </message>
  <message>
   <source>{subject}, methods</source>
   <translation>{subject}, métodos</translation>
  </message>
  <message>
   <source>Contour map</source>
   <translation>Mapa de curvas de nível</translation>
  </message>
  <message>
   <source>Use this to turn any raster into a contour map that is ready to print. It makes smooth, labelled lines at round levels, filled bands with their hectares, and arrows that point downhill.
Give the raster's standard error too, and a line is dashed where the data do not fix it. That is where the error is more than half the interval between the levels.</source>
   <translation>Use para transformar qualquer raster em um mapa de curvas de nível (isolinhas) pronto para imprimir. Ele faz linhas suaves e rotuladas em níveis redondos, faixas preenchidas com seus hectares, e setas que apontam para baixo.
Informe também o erro padrão do raster, e a linha fica tracejada onde os dados não a determinam. Isso ocorre onde o erro passa da metade do intervalo entre os níveis.</translation>
  </message>
  <message>
   <source>Band</source>
   <translation>Banda</translation>
  </message>
  <message>
   <source>A raster file.</source>
   <translation>Um arquivo raster.</translation>
  </message>
  <message>
   <source>Blank: the first.</source>
   <translation>Em branco: a primeira.</translation>
  </message>
  <message>
   <source>Interval</source>
   <translation>Intervalo</translation>
  </message>
  <message>
   <source>The step between two levels. Blank: about ten round levels.</source>
   <translation>O passo entre dois níveis. Em branco: cerca de dez níveis redondos.</translation>
  </message>
  <message>
   <source>Or a list of levels</source>
   <translation>Ou uma lista de níveis</translation>
  </message>
  <message>
   <source>Such as 1,2,5,10.</source>
   <translation>Como 1,2,5,10.</translation>
  </message>
  <message>
   <source>The map's standard error. Blank: every line is solid.</source>
   <translation>O erro padrão do mapa. Em branco: todas as linhas são contínuas.</translation>
  </message>
  <message>
   <source>Lines with level, is_index and is_certain.</source>
   <translation>Linhas com level, is_index e is_certain.</translation>
  </message>
  <message>
   <source>Filled bands</source>
   <translation>Faixas preenchidas</translation>
  </message>
  <message>
   <source>Polygons with low, high and hectares.</source>
   <translation>Polígonos com low, high e hectares.</translation>
  </message>
  <message>
   <source>Arrows downhill</source>
   <translation>Setas de descida</translation>
  </message>
  <message>
   <source>Points with the azimuth downhill, from the grid's north, and the gradient.</source>
   <translation>Pontos com o azimute de descida, a partir do norte da quadrícula, e o gradiente.</translation>
  </message>
  <message>
   <source>Root mean square error</source>
   <translation>Raiz do erro quadrático médio</translation>
  </message>
  <message>
   <source>Mean of observed less predicted</source>
   <translation>Média do observado menos o predito</translation>
  </message>
  <message>
   <source>Share of points inside their 95% intervals</source>
   <translation>Proporção de pontos dentro dos seus intervalos de 95%</translation>
  </message>
  <message>
   <source>Continuous ranked probability score</source>
   <translation>Escore contínuo de probabilidade ordenada</translation>
  </message>
  <message>
   <source>Use this to learn how good a map will be, or to find mistakes in the data. It predicts each point as if it had not been measured.
RMSE is the typical error, and lower is better. COVERAGE_95 should be near 0.95, or the standard errors cannot be trusted. CRPS scores both at once, and lower is better. In the result, a z_score beyond 4 or -4 marks a point to check for a mistake.
If the points lie in tracks or clusters, their close neighbours flatter the map. Tick the map's distances to see how it does between them, or give folds and spatial blocks for wider gaps.</source>
   <translation>Use para saber quão bom será um mapa, ou para achar enganos nos dados. Ele prediz cada ponto como se não tivesse sido medido.
O RMSE é o erro típico, e menor é melhor. COVERAGE_95 deve ficar perto de 0.95, ou os erros padrão não são confiáveis. O CRPS avalia os dois ao mesmo tempo, e menor é melhor. No resultado, um z_score além de 4 ou -4 marca um ponto em que procurar um engano.
Se os pontos estão em linhas ou agrupamentos, os vizinhos próximos fazem o mapa parecer melhor. Marque as distâncias do mapa para ver como ele se sai entre eles, ou informe partições e blocos espaciais para lacunas maiores.</translation>
  </message>
  <message>
   <source>Number of folds</source>
   <translation>Número de partições</translation>
  </message>
  <message>
   <source>The points are split into so many parts, from 2 to 100, and each is predicted from the others. Blank: leave one out.</source>
   <translation>Os pontos são divididos nesse número de partes, de 2 a 100, e cada uma é predita pelas outras. Em branco: deixar um de fora.</translation>
  </message>
  <message>
   <source>Make the folds of compact areas, not of scattered points. It needs a number of folds.</source>
   <translation>Formar as partições com áreas compactas, e não com pontos dispersos. Exige um número de partições.</translation>
  </message>
  <message>
   <source>Folds are spatial blocks</source>
   <translation>As partições são blocos espaciais</translation>
  </message>
  <message>
   <source>Hide each point's closest neighbours too, so that it is as far from the others as a map's cells are. Of more than 3,000 sites, so many are predicted. It takes no folds.</source>
   <translation>Ocultar também os vizinhos mais próximos de cada ponto, para que ele fique tão longe dos outros quanto as células de um mapa. Se há mais de 3000 locais, só essa quantidade é predita. Não aceita partições.</translation>
  </message>
  <message>
   <source>Predict at the map's distances</source>
   <translation>Predizer às distâncias do mapa</translation>
  </message>
  <message>
   <source>The points with observed, prediction, standard_error, residual and z_score.</source>
   <translation>Os pontos com observed, prediction, standard_error, residual e z_score.</translation>
  </message>
  <message>
   <source>Validated points</source>
   <translation>Pontos validados</translation>
  </message>
  <message>
   <source>Root mean square error of lines that are held out whole</source>
   <translation>Raiz do erro quadrático médio de linhas ocultadas por inteiro</translation>
  </message>
  <message>
   <source>SPATIAL_BLOCKS needs FOLDS. Give a number of folds, such as 10.</source>
   <translation>SPATIAL_BLOCKS precisa de FOLDS. Informe um número de partições, como 10.</translation>
  </message>
  <message>
   <source>{subject}, validated</source>
   <translation>{subject}, validação</translation>
  </message>
  <message>
   <source>Fill gaps in a raster</source>
   <translation>Preencher lacunas de um raster</translation>
  </message>
  <message>
   <source>Use this on a raster with empty cells, such as cloud holes or voids in a terrain model. It fills them by kriging, and the other cells keep their values exactly.
Ask for the standard error to see how far off the filled cells may be. It is zero in the others. If some empty cells should stay empty, such as the sea, fill only the inner gaps or give a mask.</source>
   <translation>Use em um raster com células vazias, como buracos de nuvens ou vazios em um modelo de terreno. Ele as preenche por krigagem, e as outras células mantêm exatamente seus valores.
Peça o erro padrão para ver quanto as células preenchidas podem errar. Ele é zero nas outras. Se algumas células vazias devem continuar vazias, como o mar, preencha só as lacunas internas ou informe uma máscara.</translation>
  </message>
  <message>
   <source>Raster with gaps</source>
   <translation>Raster com lacunas</translation>
  </message>
  <message>
   <source>A raster file. Its gaps are the cells that are NoData or NaN.</source>
   <translation>Um arquivo raster. Suas lacunas são as células NoData ou NaN.</translation>
  </message>
  <message>
   <source>The band to fill. Blank: the first.</source>
   <translation>A banda a preencher. Em branco: a primeira.</translation>
  </message>
  <message>
   <source>Inner gaps are those that do not touch the raster's edge. The others, such as a sea, stay empty.</source>
   <translation>As lacunas internas são as que não tocam a borda do raster. As outras, como um mar, continuam vazias.</translation>
  </message>
  <message>
   <source>Gaps to fill</source>
   <translation>Lacunas a preencher</translation>
  </message>
  <message>
   <source>Polygons. Gaps outside them stay empty.</source>
   <translation>Polígonos. As lacunas fora deles continuam vazias.</translation>
  </message>
  <message>
   <source>Filled raster</source>
   <translation>Raster preenchido</translation>
  </message>
  <message>
   <source>Fit variogram</source>
   <translation>Ajustar variograma</translation>
  </message>
  <message>
   <source>Use this to look at the variogram, or to fit one model for many maps. It returns the model as text, which any kriging algorithm takes as its variogram.
The nugget is the noise in a measurement. The range is the distance beyond which points tell nothing about each other. The sill is how much the values vary apart from the noise.
The table holds the empirical variogram, for plotting. The model is fitted to the points themselves, so the cut-off and the lag do not change it. The report draws both.</source>
   <translation>Use para ver o variograma, ou para ajustar um só modelo para muitos mapas. Ele devolve o modelo como texto, que qualquer algoritmo de krigagem aceita como variograma.
O efeito pepita é o ruído de uma medição. O alcance é a distância além da qual os pontos nada dizem uns sobre os outros. O patamar é quanto os valores variam, fora o ruído.
A tabela contém o variograma experimental, para gráficos. O modelo é ajustado aos próprios pontos, então a distância máxima e o passo não o alteram. O relatório desenha os dois.</translation>
  </message>
  <message>
   <source>The longest distance in the table: above zero. Blank: a third of the diagonal.</source>
   <translation>A maior distância da tabela: acima de zero. Em branco: um terço da diagonal.</translation>
  </message>
  <message>
   <source>Lag</source>
   <translation>Passo</translation>
  </message>
  <message>
   <source>The width of the table's bins: above zero. Blank: a fifteenth of the cut-off.</source>
   <translation>A largura das classes da tabela: acima de zero. Em branco: um quinze avos da distância máxima.</translation>
  </message>
  <message>
   <source>Empirical variogram</source>
   <translation>Variograma experimental</translation>
  </message>
  <message>
   <source>A table of distance, semivariance and pairs.</source>
   <translation>Uma tabela com distance, semivariance e pairs.</translation>
  </message>
  <message>
   <source>The table has the pairs of a random sample of {sample:,} sites.</source>
   <translation>A tabela tem os pares de uma amostra aleatória de {sample:,} locais.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}</source>
   <translation>O variograma é {variogram}</translation>
  </message>
  <message>
   <source>{subject}, variogram</source>
   <translation>{subject}, variograma</translation>
  </message>
  <message>
   <source>Import points</source>
   <translation>Importar pontos</translation>
  </message>
  <message>
   <source>Use this when your measurements are in a table and not yet in a layer. It makes points from a CSV file, an XYZ file from an instrument, or an XLSX or ODS workbook.
The encoding, the delimiter, the decimal mark, the dates, any title and the coordinate columns are recognised. Where the file can be read in two ways, the log says so and names the setting that settles it.
The columns of a table without a header are named field_1, field_2 and so on.</source>
   <translation>Use quando suas medições estão em uma tabela, e ainda não em uma camada. Ele cria pontos a partir de um arquivo CSV, de um arquivo XYZ de um instrumento, ou de uma pasta de trabalho XLSX ou ODS.
A codificação, o delimitador, o separador decimal, as datas, um título e as colunas de coordenadas são reconhecidos. Quando o arquivo admite duas leituras, o registro avisa e indica a configuração que decide.
As colunas de uma tabela sem cabeçalho se chamam field_1, field_2 e assim por diante.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabela</translation>
  </message>
  <message>
   <source>A text file or a workbook, with a row for each point.</source>
   <translation>Um arquivo de texto ou uma pasta de trabalho, com uma linha para cada ponto.</translation>
  </message>
  <message>
   <source>The name of a workbook's sheet, or its number from 1. Blank: the first with coordinates.</source>
   <translation>O nome de uma planilha, ou seu número a partir de 1. Em branco: a primeira com coordenadas.</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Planilha</translation>
  </message>
  <message>
   <source>X column</source>
   <translation>Coluna X</translation>
  </message>
  <message>
   <source>The name of the column with the longitude or easting, or its number from 1. Blank: recognised.</source>
   <translation>O nome da coluna com a longitude ou a coordenada leste, ou seu número a partir de 1. Em branco: reconhecida.</translation>
  </message>
  <message>
   <source>Y column</source>
   <translation>Coluna Y</translation>
  </message>
  <message>
   <source>The name of the column with the latitude or northing, or its number from 1. Blank: recognised.</source>
   <translation>O nome da coluna com a latitude ou a coordenada norte, ou seu número a partir de 1. Em branco: reconhecida.</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>SRC das coordenadas</translation>
  </message>
  <message>
   <source>Blank: WGS 84 for columns named as longitude and latitude, and else none.</source>
   <translation>Em branco: WGS 84 para colunas com nomes de longitude e latitude, e nenhum nos outros casos.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Codificação</translation>
  </message>
  <message>
   <source>Such as cp1250. Blank: UTF-8, UTF-16 or cp1252.</source>
   <translation>Como cp1250. Em branco: UTF-8, UTF-16 ou cp1252.</translation>
  </message>
  <message>
   <source>Delimiter</source>
   <translation>Delimitador</translation>
  </message>
  <message>
   <source>What parts the cells. space stands for any run of spaces and tabs.</source>
   <translation>O que separa as células. space vale para qualquer sequência de espaços e tabulações.</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <source>How to read the likes of 1,234. auto tells from the other numbers, and says if they leave it open.</source>
   <translation>Como ler algo como 1,234. auto deduz pelos outros números, e avisa se eles deixarem dúvida.</translation>
  </message>
  <message>
   <source>The rows that have both coordinates, with all their columns.</source>
   <translation>As linhas que têm as duas coordenadas, com todas as suas colunas.</translation>
  </message>
  <message>
   <source>Points imported</source>
   <translation>Pontos importados</translation>
  </message>
  <message>
   <source>Rows skipped</source>
   <translation>Linhas ignoradas</translation>
  </message>
  <message>
   <source>Indicator kriging</source>
   <translation>Krigagem indicativa</translation>
  </message>
  <message>
   <source>Use this for the probability that the value is above a threshold, such as a legal limit. It suits values with extremes that no transform tames.
Each point counts as 1 if it is above the threshold and as 0 if not, and those are kriged. So extreme values do no harm, but the threshold needs a fair number of points on both sides. The variogram is that of the ones and zeros.</source>
   <translation>Use para a probabilidade de o valor estar acima de um limiar, como um limite legal. Serve para valores com extremos que nenhuma transformação contém.
Cada ponto conta como 1 se está acima do limiar e como 0 se não está, e esses números são krigados. Assim os valores extremos não atrapalham, mas o limiar precisa de um bom número de pontos de cada lado. O variograma é o dos uns e zeros.</translation>
  </message>
  <message>
   <source>The map gives the probability of a value above this one.</source>
   <translation>O mapa dá a probabilidade de um valor acima deste.</translation>
  </message>
  <message>
   <source>Probability</source>
   <translation>Probabilidade</translation>
  </message>
  <message>
   <source>Install the accelerator</source>
   <translation>Instalar o acelerador</translation>
  </message>
  <message>
   <source>Use this once if you map large layers, which are several times as quick with the Python package numba. It downloads about 80 MB with pip, and takes a minute or two.
It goes into your QGIS profile, so it needs no administrator's rights and changes nothing in QGIS itself. If it fails or is cancelled, all stays as it was. Run it again after an upgrade of QGIS.</source>
   <translation>Use uma vez se você mapeia camadas grandes, que ficam várias vezes mais rápidas com o pacote Python numba. Ele baixa cerca de 80 MB com o pip, e leva um ou dois minutos.
O pacote vai para o seu perfil do QGIS, então não exige direitos de administrador nem altera o próprio QGIS. Se falhar ou for cancelado, tudo fica como estava. Execute-o de novo após atualizar o QGIS.</translation>
  </message>
  <message>
   <source>Version of numba</source>
   <translation>Versão do numba</translation>
  </message>
  <message>
   <source>Where numba is</source>
   <translation>Onde está o numba</translation>
  </message>
  <message>
   <source>Means and totals for areas</source>
   <translation>Médias e totais por área</translation>
  </message>
  <message>
   <source>Use this when you need a number for each polygon, such as a mean, a total or the hectares above a limit. Each answer comes with its interval.
Choose the points, the field and the zones. Without zones, the answer is for the whole sampled area. The model is chosen as in Automatic kriging.
For a series, such as daily rain in catchments, give the field of dates or several value fields.</source>
   <translation>Use quando precisar de um número para cada polígono, como uma média, um total ou os hectares acima de um limite. Cada resposta vem com seu intervalo.
Escolha os pontos, o campo e as zonas. Sem zonas, a resposta é para toda a área amostrada. O modelo é escolhido como na Krigagem automática.
Para uma série, como a chuva diária em bacias, informe o campo de datas ou vários campos de valor.</translation>
  </message>
  <message>
   <source>Polygons in any CRS, which may overlap. Blank: the sampled area.</source>
   <translation>Polígonos em qualquer SRC, que podem se sobrepor. Em branco: a área amostrada.</translation>
  </message>
  <message>
   <source>Zones with answers</source>
   <translation>Zonas com respostas</translation>
  </message>
  <message>
   <source>The zones with their own fields, and their answers.</source>
   <translation>As zonas com seus próprios campos, e suas respostas.</translation>
  </message>
  <message>
   <source>Maps of a series that failed</source>
   <translation>Mapas de uma série que falharam</translation>
  </message>
  <message>
   <source>Krige a series</source>
   <translation>Krigar uma série</translation>
  </message>
  <message>
   <source>Use this when you have several fields, or one field on many dates, and want a map of each. It can also fill the gaps in the stations' records.
Each map gets its own model, as in Automatic kriging. One that fails is left empty, and the others are made. The table of scores says how good each is.</source>
   <translation>Use quando você tem vários campos, ou um campo em muitas datas, e quer um mapa de cada. Ele também pode preencher as lacunas nas séries das estações.
Cada mapa recebe seu próprio modelo, como na Krigagem automática. O que falhar fica vazio, e os outros são feitos. A tabela de indicadores diz quão bom é cada um.</translation>
  </message>
  <message>
   <source>If the value fields are parts of a whole, such as sand, silt and clay of 100. Blank: separate maps.</source>
   <translation>Se os campos de valor são partes de um todo, como areia, silte e argila de 100. Em branco: mapas separados.</translation>
  </message>
  <message>
   <source>Total of the parts</source>
   <translation>Total das partes</translation>
  </message>
  <message>
   <source>Predictions</source>
   <translation>Predições</translation>
  </message>
  <message>
   <source>A row for each map, with its model and its validation, or why it failed.</source>
   <translation>Uma linha para cada mapa, com seu modelo e sua validação, ou o motivo da falha.</translation>
  </message>
  <message>
   <source>A point for each station and map, measured or filled, with its standard error and is_suspect.</source>
   <translation>Um ponto para cada estação e mapa, medido ou preenchido, com seu erro padrão e is_suspect.</translation>
  </message>
  <message>
   <source>Records with their gaps filled</source>
   <translation>Séries com as lacunas preenchidas</translation>
  </message>
  <message>
   <source>Maps that failed</source>
   <translation>Mapas que falharam</translation>
  </message>
  <message>
   <source>Krige to points</source>
   <translation>Krigar para pontos</translation>
  </message>
  <message>
   <source>Use this to predict the value at the points of another layer, such as planned wells. It makes no raster.
The result is that layer with two more fields: prediction, and standard_error, which says how far off it may be. A new measurement there would fall within two standard errors about 95 times in 100.
With the settings of Automatic kriging ticked, the results are those of its map.</source>
   <translation>Use para predizer o valor nos pontos de outra camada, como poços planejados. Ele não faz raster.
O resultado é essa camada com mais dois campos: prediction, e standard_error, que diz quanto ela pode errar. Uma nova medição ali cairia a até dois erros padrão cerca de 95 vezes em 100.
Com as configurações da Krigagem automática marcadas, os resultados são os do mapa dela.</translation>
  </message>
  <message>
   <source>Points to predict at</source>
   <translation>Pontos onde predizer</translation>
  </message>
  <message>
   <source>A point layer, in any CRS.</source>
   <translation>Uma camada de pontos, em qualquer SRC.</translation>
  </message>
  <message>
   <source>Numeric fields of both layers that the mean follows.</source>
   <translation>Campos numéricos das duas camadas que a média acompanha.</translation>
  </message>
  <message>
   <source>The targets with their own fields and the new ones.</source>
   <translation>Os pontos de destino com seus próprios campos e os novos.</translation>
  </message>
  <message>
   <source>{subject}, predicted</source>
   <translation>{subject}, predição</translation>
  </message>
  <message>
   <source>3D kriging</source>
   <translation>Krigagem 3D</translation>
  </message>
  <message>
   <source>They take points with two coordinates. Map one time or level at a time.</source>
   <translation>Elas exigem pontos com duas coordenadas. Mapeie um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>Use this for boreholes, soundings or any points in 3D. It makes a raster with a band for each depth or height.
Values usually change much faster downwards than sideways, so that axis has a range of its own, which is fitted unless you give it. Each band is labelled with its level.</source>
   <translation>Use para furos de sondagem, perfis ou quaisquer pontos em 3D. Ele faz um raster com uma banda para cada profundidade ou cota.
Os valores costumam mudar muito mais depressa na vertical que na horizontal, então esse eixo tem um alcance próprio, que é ajustado se você não o informar. Cada banda é rotulada com seu nível.</translation>
  </message>
  <message>
   <source>Blank: the measured levels if there are at most 30, and else a tenth of the span.</source>
   <translation>Em branco: os níveis medidos se forem no máximo 30, ou então um décimo da amplitude.</translation>
  </message>
  <message>
   <source>Depth or height field</source>
   <translation>Campo de profundidade ou cota</translation>
  </message>
  <message>
   <source>Each point's level. Blank: the geometry's Z.</source>
   <translation>O nível de cada ponto. Em branco: o Z da geometria.</translation>
  </message>
  <message>
   <source>Field of the other end</source>
   <translation>Campo da outra ponta</translation>
  </message>
  <message>
   <source>For samples that reach between two levels. Blank: they are points.</source>
   <translation>Para amostras que vão de um nível a outro. Em branco: são pontos.</translation>
  </message>
  <message>
   <source>Field of the samples' lengths</source>
   <translation>Campo do comprimento das amostras</translation>
  </message>
  <message>
   <source>Each counts by its length. Blank: that between its two levels, or all alike.</source>
   <translation>Cada uma conta pelo seu comprimento. Em branco: o que há entre seus dois níveis, ou todas iguais.</translation>
  </message>
  <message>
   <source>Ground surface</source>
   <translation>Superfície do terreno</translation>
  </message>
  <message>
   <source>A raster of the ground's height. Blocks above it are left empty.</source>
   <translation>Um raster da cota do terreno. Os blocos acima dele ficam vazios.</translation>
  </message>
  <message>
   <source>Level of the first band</source>
   <translation>Nível da primeira banda</translation>
  </message>
  <message>
   <source>Blank: the least measured.</source>
   <translation>Em branco: o menor medido.</translation>
  </message>
  <message>
   <source>Level of the last band</source>
   <translation>Nível da última banda</translation>
  </message>
  <message>
   <source>Blank: the greatest measured.</source>
   <translation>Em branco: o maior medido.</translation>
  </message>
  <message>
   <source>Step between bands</source>
   <translation>Passo entre as bandas</translation>
  </message>
  <message>
   <source>Vertical range</source>
   <translation>Alcance vertical</translation>
  </message>
  <message>
   <source>The difference in level at which values are as good as unrelated: above zero. Blank: fitted.</source>
   <translation>A diferença de nível em que os valores praticamente não têm relação: acima de zero. Em branco: ajustado.</translation>
  </message>
  <message>
   <source>Blocks</source>
   <translation>Blocos</translation>
  </message>
  <message>
   <source>A 3D point for each mapped block, with its volume, prediction and error.</source>
   <translation>Um ponto 3D para cada bloco mapeado, com seu volume, predição e erro.</translation>
  </message>
  <message>
   <source>Use this to divide a map, such as one of yield, into a few zones that are each farmed in their own way. With rates, it also writes a prescription for the machine.
A patch that is too small to manage joins its neighbour. Each zone gets its hectares and its mean.</source>
   <translation>Use para dividir um mapa, como o de produtividade, em poucas zonas, cada uma manejada a seu modo. Com doses, ele também grava uma prescrição para a máquina.
Uma mancha pequena demais para manejar se junta à vizinha. Cada zona recebe seus hectares e sua média.</translation>
  </message>
  <message>
   <source>Bands to combine</source>
   <translation>Bandas a combinar</translation>
  </message>
  <message>
   <source>Such as several years. Each is scaled by its own mean. Blank: the first.</source>
   <translation>Como vários anos. Cada uma é dividida pela sua média. Em branco: a primeira.</translation>
  </message>
  <message>
   <source>Number of zones</source>
   <translation>Número de zonas</translation>
  </message>
  <message>
   <source>From 1 to 20.</source>
   <translation>De 1 a 20.</translation>
  </message>
  <message>
   <source>A smaller patch joins its neighbour. Blank: a hundredth of the map.</source>
   <translation>Uma mancha menor se junta à vizinha. Em branco: um centésimo do mapa.</translation>
  </message>
  <message>
   <source>Least size of a patch, in hectares</source>
   <translation>Tamanho mínimo de uma mancha, em hectares</translation>
  </message>
  <message>
   <source>Least width, in metres</source>
   <translation>Largura mínima, em metros</translation>
  </message>
  <message>
   <source>Such as that of the boom. Blank: none.</source>
   <translation>Como a da barra de aplicação. Em branco: nenhuma.</translation>
  </message>
  <message>
   <source>The field's boundary. Blank: the edge of the map.</source>
   <translation>O limite do talhão. Em branco: a borda do mapa.</translation>
  </message>
  <message>
   <source>Rates per hectare</source>
   <translation>Doses por hectare</translation>
  </message>
  <message>
   <source>One for each zone, the lowest zone first, such as 120,150,180.</source>
   <translation>Uma para cada zona, a mais baixa primeiro, como 120,150,180.</translation>
  </message>
  <message>
   <source>A feature for each zone, with zone, hectares and mean.</source>
   <translation>Uma feição para cada zona, com zone, hectares e mean.</translation>
  </message>
  <message>
   <source>A shapefile in WGS 84 with the field rate, for a machine's terminal. It needs the rates.</source>
   <translation>Um shapefile em WGS 84 com o campo rate, para o monitor de uma máquina. Precisa das doses.</translation>
  </message>
  <message>
   <source>Use this when you need the textbook's method, with no automatic choice but that of the variogram. For the best map with the least effort, use Automatic kriging.
Kriging weighs the points by how alike values are at each distance, which a model called the variogram describes. The variogram is fitted to your data unless you give it. Every cell uses every point, so the map has no seams and there is no search radius to choose.
Ask for the standard error to see how far off each cell may be, and for the report to check the map.
Points without a value are skipped, and repeated measurements at one place are averaged. Distances are measured in the target CRS, and in metres if that is longitude and latitude.</source>
   <translation>Use quando precisar do método clássico, sem outra escolha automática além da do variograma. Para o melhor mapa com o menor esforço, use a Krigagem automática.
A krigagem pondera os pontos conforme a semelhança dos valores a cada distância, que um modelo chamado variograma descreve. O variograma é ajustado aos seus dados se você não o informar. Cada célula usa todos os pontos, então o mapa não tem emendas e não há raio de busca a escolher.
Peça o erro padrão para ver quanto cada célula pode errar, e o relatório para verificar o mapa.
Os pontos sem valor são ignorados, e tira-se a média das medições repetidas em um lugar. As distâncias são medidas no SRC de destino, e em metros se ele for de longitude e latitude.</translation>
  </message>
  <message>
   <source>Where to sample next</source>
   <translation>Onde amostrar a seguir</translation>
  </message>
  <message>
   <source>Use this before you go back to the field. It finds the places at which more samples would improve the map most, and numbers them by their use.
The goal is the best map, or to settle which ground is above a threshold.
For a first survey, leave the points blank and give a mask. For a GPS, save the plan as a GPX file.</source>
   <translation>Use antes de voltar a campo. Ele encontra os lugares em que mais amostras mais melhorariam o mapa, e os numera pela utilidade.
O objetivo é o melhor mapa, ou decidir que terreno está acima de um limiar.
Para um primeiro levantamento, deixe os pontos em branco e informe uma máscara. Para um GPS, salve o plano como arquivo GPX.</translation>
  </message>
  <message>
   <source>Places to choose from, such as wells. Blank: anywhere in the mask.</source>
   <translation>Lugares entre os quais escolher, como poços. Em branco: qualquer lugar da máscara.</translation>
  </message>
  <message>
   <source>Either the least mean variance, or the least ground on the wrong side of the threshold.</source>
   <translation>A menor variância média, ou o mínimo de terreno do lado errado do limiar.</translation>
  </message>
  <message>
   <source>From a new sample to any other. Blank: none.</source>
   <translation>De uma nova amostra a qualquer outra. Em branco: nenhuma.</translation>
  </message>
  <message>
   <source>The samples that you have. Blank: a first survey of the mask is planned.</source>
   <translation>As amostras que você tem. Em branco: planeja-se um primeiro levantamento da máscara.</translation>
  </message>
  <message>
   <source>Number of new samples</source>
   <translation>Número de novas amostras</translation>
  </message>
  <message>
   <source>From 1 to 1,000.</source>
   <translation>De 1 a 1000.</translation>
  </message>
  <message>
   <source>Goal</source>
   <translation>Objetivo</translation>
  </message>
  <message>
   <source>For the second goal, such as a legal limit.</source>
   <translation>Para o segundo objetivo, como um limite legal.</translation>
  </message>
  <message>
   <source>The ground that matters, and that can be sampled. Blank: the sampled area.</source>
   <translation>O terreno que interessa, e que pode ser amostrado. Em branco: a área amostrada.</translation>
  </message>
  <message>
   <source>Candidates</source>
   <translation>Candidatos</translation>
  </message>
  <message>
   <source>Least distance, in metres</source>
   <translation>Distância mínima, em metros</translation>
  </message>
  <message>
   <source>Sampling plan</source>
   <translation>Plano de amostragem</translation>
  </message>
  <message>
   <source>The new samples, with rank, longitude, latitude and error_after.</source>
   <translation>As novas amostras, com rank, longitude, latitude e error_after.</translation>
  </message>
  <message>
   <source>The goal's measure now</source>
   <translation>A medida do objetivo agora</translation>
  </message>
  <message>
   <source>The goal's measure with the new samples</source>
   <translation>A medida do objetivo com as novas amostras</translation>
  </message>
  <message>
   <source>River bed from cross-sections</source>
   <translation>Leito de rio por seções transversais</translation>
  </message>
  <message>
   <source>Use this for a river or a canal that was surveyed in cross-sections or in a zigzag. It follows the channel round its bends, so the deep line runs on from one section to the next.
The soundings alone will do. The banks make the map better where the width changes. Map one channel at a time.</source>
   <translation>Use para a batimetria de um rio ou canal levantado em seções transversais ou em zigue-zague. Ele segue o canal pelas curvas, de modo que o talvegue continua de uma seção à seguinte.
Bastam as sondagens. As margens melhoram o mapa onde a largura muda. Mapeie um canal de cada vez.</translation>
  </message>
  <message>
   <source>Soundings</source>
   <translation>Sondagens</translation>
  </message>
  <message>
   <source>A point layer with the cross-sections, in any order.</source>
   <translation>Uma camada de pontos com as seções transversais, em qualquer ordem.</translation>
  </message>
  <message>
   <source>River bed</source>
   <translation>Leito do rio</translation>
  </message>
  <message>
   <source>Simple kriging</source>
   <translation>Krigagem simples</translation>
  </message>
  <message>
   <source>Use this when you already know the mean of the values, as for anomalies or the residuals of a regression. Far from the points, the map returns to that mean.
If you do not know the mean, use ordinary kriging, which estimates it.</source>
   <translation>Use quando você já conhece a média dos valores, como em anomalias ou nos resíduos de uma regressão. Longe dos pontos, o mapa volta a essa média.
Se você não conhece a média, use a krigagem ordinária, que a estima.</translation>
  </message>
  <message>
   <source>The mean of the values over the whole area. With the log transform, their geometric mean.</source>
   <translation>A média dos valores em toda a área. Com a transformação logarítmica, sua média geométrica.</translation>
  </message>
  <message>
   <source>Known mean</source>
   <translation>Média conhecida</translation>
  </message>
  <message>
   <source>Simulate, and sum over zones</source>
   <translation>Simular, e somar por zonas</translation>
  </message>
  <message>
   <source>Simulate smaller cells, and give the blocks as ZONES.</source>
   <translation>Simule células menores, e informe os blocos como ZONES.</translation>
  </message>
  <message>
   <source>Use this when another model, such as one of flow, needs maps that are as rough as the ground. It makes many, and each agrees with the points.
For the mean, the total or the area above a threshold of each zone, 'Means and totals for areas' is quicker and more exact.</source>
   <translation>Use quando outro modelo, como um de fluxo, precisa de mapas tão rugosos quanto o terreno. Ele faz muitos, e cada um concorda com os pontos.
Para a média, o total ou a área acima de um limiar de cada zona, 'Médias e totais por área' é mais rápido e mais exato.</translation>
  </message>
  <message>
   <source>Number of realisations</source>
   <translation>Número de realizações</translation>
  </message>
  <message>
   <source>From 1.</source>
   <translation>A partir de 1.</translation>
  </message>
  <message>
   <source>Polygons in any CRS, which may overlap. The map covers them. Blank: the whole map.</source>
   <translation>Polígonos em qualquer SRC, que podem se sobrepor. O mapa os cobre. Em branco: o mapa inteiro.</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>Semente</translation>
  </message>
  <message>
   <source>The same seed gives the same realisations.</source>
   <translation>A mesma semente dá as mesmas realizações.</translation>
  </message>
  <message>
   <source>A band for each realisation.</source>
   <translation>Uma banda para cada realização.</translation>
  </message>
  <message>
   <source>Each zone's mean, total and area above the threshold, with their percentiles.</source>
   <translation>A média, o total e a área acima do limiar de cada zona, com seus percentis.</translation>
  </message>
  <message>
   <source>Space-time kriging</source>
   <translation>Krigagem espaço-temporal</translation>
  </message>
  <message>
   <source>Use this for measurements that each have a place and a time, even if the places change. It makes a raster with a band for each time step.
Every band uses all the measurements, weighed by how far away they are in space and in time. How long a measurement stays relevant, the time range, is fitted unless you give it.
The time field may hold dates, dates with times, dates as text, or plain numbers. With dates, time is counted in days. Each band is labelled with its time.</source>
   <translation>Use para medições que têm cada uma um lugar e um momento, mesmo que os lugares mudem. Ele faz um raster com uma banda para cada passo de tempo.
Cada banda usa todas as medições, ponderadas pela distância no espaço e no tempo. Por quanto tempo uma medição continua relevante, o alcance temporal, é ajustado se você não o informar.
O campo de tempo pode conter datas, datas com horas, datas como texto ou números comuns. Com datas, o tempo é contado em dias. Cada banda é rotulada com seu momento.</translation>
  </message>
  <message>
   <source>Time field</source>
   <translation>Campo de tempo</translation>
  </message>
  <message>
   <source>When each point was measured.</source>
   <translation>Quando cada ponto foi medido.</translation>
  </message>
  <message>
   <source>Time of the first band</source>
   <translation>Momento da primeira banda</translation>
  </message>
  <message>
   <source>A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the earliest measurement.</source>
   <translation>Uma data como 2024-03-05 ou 2024-03-05 14:30, ou um número se o campo contém números. Em branco: a primeira medição.</translation>
  </message>
  <message>
   <source>Time of the last band</source>
   <translation>Momento da última banda</translation>
  </message>
  <message>
   <source>A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the latest measurement.</source>
   <translation>Uma data como 2024-03-05 ou 2024-03-05 14:30, ou um número se o campo contém números. Em branco: a última medição.</translation>
  </message>
  <message>
   <source>Time between bands</source>
   <translation>Tempo entre as bandas</translation>
  </message>
  <message>
   <source>In the field's unit. For dates, in days or with a unit, such as 6 hours or 1 month. Blank: the measured times if there are at most 30, and else a tenth of the span.</source>
   <translation>Na unidade do campo. Para datas, em dias ou com uma unidade em inglês, como 6 hours ou 1 month. Em branco: os momentos medidos se forem no máximo 30, ou então um décimo do período.</translation>
  </message>
  <message>
   <source>Time range</source>
   <translation>Alcance temporal</translation>
  </message>
  <message>
   <source>The time after which values are as good as unrelated, in days for dates: above zero. Blank: fitted.</source>
   <translation>O tempo após o qual os valores praticamente não têm relação, em dias para datas: acima de zero. Em branco: ajustado.</translation>
  </message>
  <message>
   <source>Use this for a smooth surface that was measured precisely, such as a water table. It makes the raster that bends least while passing through the points.
With noisy values it overshoots between close points. Raise the smoothing, or use kriging, which finds the right amount for you and gives a more trustworthy error map.</source>
   <translation>Use para uma superfície suave que foi medida com precisão, como um lençol freático. Ele faz o raster que menos se curva ao passar pelos pontos.
Com valores ruidosos, ela exagera entre pontos próximos. Aumente a suavização, ou use a krigagem, que encontra a medida certa para você e dá um mapa de erro mais confiável.</translation>
  </message>
  <message>
   <source>Smoothing</source>
   <translation>Suavização</translation>
  </message>
  <message>
   <source>0 passes through every point. More gives a stiffer sheet, and in the end a plane. It is in squared map units, or square metres for degrees: the square of the points' spacing smooths mildly.</source>
   <translation>0 passa por todos os pontos. Mais dá uma lâmina mais rígida e, por fim, um plano. Está em unidades do mapa ao quadrado, ou metros quadrados para graus: o quadrado do espaçamento dos pontos suaviza pouco.</translation>
  </message>
  <message>
   <source>dual is the exact spline, and is what auto takes. multigrid solves the same equation on the raster's cells, and averages what is finer than those.</source>
   <translation>dual é a spline exata, e é o que auto usa. multigrid resolve a mesma equação nas células do raster, e tira a média do que for mais fino que elas.</translation>
  </message>
  <message>
   <source>Spline</source>
   <translation>Spline</translation>
  </message>
  <message>
   <source>Smoothing used</source>
   <translation>Suavização usada</translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation>Modelo de terreno</translation>
  </message>
  <message>
   <source>Use this to make a terrain model (DEM) with its error map. It takes any mix of spot heights, a lidar point cloud, breaklines and contours.
Along a breakline, such as the toe of a slope or the bottom of a ditch, the height is kept and the slope may jump. Of a point cloud, only the ground is used.</source>
   <translation>Use para fazer um modelo digital de terreno (MDT, MDE) com seu mapa de erro. Ele aceita qualquer combinação de pontos cotados, nuvem de pontos lidar, linhas de quebra e curvas de nível.
Ao longo de uma linha de quebra, como o pé de um talude ou o fundo de uma vala, a cota é mantida e a declividade pode saltar. De uma nuvem de pontos, só o solo é usado.</translation>
  </message>
  <message>
   <source>Spot heights</source>
   <translation>Pontos cotados</translation>
  </message>
  <message>
   <source>A point layer. It may be blank if other heights are given.</source>
   <translation>Uma camada de pontos. Pode ficar em branco se outras cotas forem informadas.</translation>
  </message>
  <message>
   <source>Universal kriging</source>
   <translation>Krigagem universal</translation>
  </message>
  <message>
   <source>Use this when the mean changes across the area, and you want the textbook's method. That change, called the drift, can be a trend in the coordinates, or can follow rasters such as elevation.
The drift and the local detail are estimated together, and the log gives the drift's coefficients. Where a covariate has no value, points are skipped and cells stay empty.
A trend goes on rising beyond the points, so keep the extent close to them.</source>
   <translation>Use quando a média muda ao longo da área, e você quer o método clássico. Essa mudança, chamada deriva, pode ser uma tendência nas coordenadas, ou acompanhar rasters como o de altitude.
A deriva e o detalhe local são estimados juntos, e o registro dá os coeficientes da deriva. Onde uma covariável não tem valor, os pontos são ignorados e as células ficam vazias.
Uma tendência continua subindo além dos pontos, então mantenha a extensão perto deles.</translation>
  </message>
  <message>
   <source>Volumes, cut and fill</source>
   <translation>Volumes, corte e aterro</translation>
  </message>
  <message>
   <source>Use this for the volume of a stockpile or a pit, for cut and fill against a design, or for the change between two surveys. Each polygon gets its volumes above and below the base in cubic metres, with their intervals.
Give at most one base. With none, the base is the surface through the heights along each polygon's outline, so draw that along the toe of the pile.</source>
   <translation>Use para o volume de uma pilha ou de uma cava, para corte e aterro em relação a um projeto, ou para a variação entre dois levantamentos. Cada polígono recebe seus volumes acima e abaixo da base em metros cúbicos, com seus intervalos.
Informe no máximo uma base. Sem nenhuma, a base é a superfície que passa pelas cotas do contorno de cada polígono, então desenhe-o pelo pé da pilha.</translation>
  </message>
  <message>
   <source>The points are then kriged along and across the channel, as for a river bed.</source>
   <translation>Os pontos são então krigados ao longo e através do canal, como para um leito de rio.</translation>
  </message>
  <message>
   <source>The points are a river's cross-sections</source>
   <translation>Os pontos são seções transversais de um rio</translation>
  </message>
  <message>
   <source>Or a design surface as the base</source>
   <translation>Ou uma superfície de projeto como base</translation>
  </message>
  <message>
   <source>Or an earlier survey as the base</source>
   <translation>Ou um levantamento anterior como base</translation>
  </message>
  <message>
   <source>Height field of the earlier survey</source>
   <translation>Campo de cota do levantamento anterior</translation>
  </message>
  <message>
   <source>Unit of the heights</source>
   <translation>Unidade das cotas</translation>
  </message>
  <message>
   <source>Level of the base</source>
   <translation>Nível da base</translation>
  </message>
  <message>
   <source>A height, in the unit of the other heights.</source>
   <translation>Uma cota, na unidade das outras cotas.</translation>
  </message>
  <message>
   <source>A raster of heights, which is taken as exact.</source>
   <translation>Um raster de cotas, tomado como exato.</translation>
  </message>
  <message>
   <source>Blank: the geometry's Z, or else the field that is named like the height field.</source>
   <translation>Em branco: o Z da geometria, ou então o campo com o mesmo nome do campo de cota.</translation>
  </message>
  <message>
   <source>Blank: the CRS's vertical unit, or else its horizontal one, or else metres.</source>
   <translation>Em branco: a unidade vertical do SRC, ou então a horizontal, ou então metros.</translation>
  </message>
  <message>
   <source>Zones with volumes</source>
   <translation>Zonas com volumes</translation>
  </message>
  <message>
   <source>The zones with above, below and net in cubic metres, each with its error and interval.</source>
   <translation>As zonas com above, below e net em metros cúbicos, cada um com seu erro e intervalo.</translation>
  </message>
  <message>
   <source>The surface less the base.</source>
   <translation>A superfície menos a base.</translation>
  </message>
  <message>
   <source>That of the change.</source>
   <translation>O da variação.</translation>
  </message>
  <message>
   <source>Change beyond its error</source>
   <translation>Variação além do erro</translation>
  </message>
  <message>
   <source>The change where it is more than 1.96 standard errors.</source>
   <translation>A variação onde ela passa de 1.96 erros padrão.</translation>
  </message>
  <message>
   <source>Automatic kriging…</source>
   <translation>Krigagem automática…</translation>
  </message>
  <message>
   <source>Variogram window…</source>
   <translation>Janela do variograma…</translation>
  </message>
  <message>
   <source>Load sample data</source>
   <translation>Carregar dados de exemplo</translation>
  </message>
  <message>
   <source>Load the guides' data</source>
   <translation>Carregar os dados dos guias</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Ajuda</translation>
  </message>
  <message>
   <source>It needs numpy and SciPy in QGIS's Python ({error}).</source>
   <translation>É preciso ter o numpy e o SciPy no Python do QGIS ({error}).</translation>
  </message>
  <message>
   <source>The profile's folder cannot be written ({error}).</source>
   <translation>Não é possível gravar na pasta do perfil ({error}).</translation>
  </message>
  <message>
   <source>The guides' files are in {folder}</source>
   <translation>Os arquivos dos guias estão em {folder}</translation>
  </message>
  <message>
   <source>Histogram</source>
   <translation>Histograma</translation>
  </message>
  <message>
   <source>Transformed value</source>
   <translation>Valor transformado</translation>
  </message>
  <message>
   <source>Preview</source>
   <translation>Prévia</translation>
  </message>
  <message>
   <source>Preview, from a sample of {sample:,} of the {count:,} points</source>
   <translation>Prévia, com uma amostra de {sample:,} dos {count:,} pontos</translation>
  </message>
  <message>
   <source>Sill</source>
   <translation>Patamar</translation>
  </message>
  <message>
   <source>How much this term adds to the variance</source>
   <translation>Quanto este termo acrescenta à variância</translation>
  </message>
  <message>
   <source>The distance at which this term levels off</source>
   <translation>A distância em que este termo se estabiliza</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Direção</translation>
  </message>
  <message>
   <source>Of the longest range, in degrees clockwise from north</source>
   <translation>Do maior alcance, em graus a partir do norte, no sentido horário</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Razão</translation>
  </message>
  <message>
   <source>The shortest range over the longest; 1 makes all directions alike</source>
   <translation>O menor alcance sobre o maior; 1 iguala todas as direções</translation>
  </message>
  <message>
   <source>Nugget (noise)</source>
   <translation>Efeito pepita (ruído)</translation>
  </message>
  <message>
   <source>The variance of the noise in a measurement</source>
   <translation>A variância do ruído de uma medição</translation>
  </message>
  <message>
   <source>Remove this term</source>
   <translation>Remover este termo</translation>
  </message>
  <message>
   <source>Keep this number when the rest is fitted</source>
   <translation>Manter este número quando o resto for ajustado</translation>
  </message>
  <message>
   <source>it is no number</source>
   <translation>não é um número</translation>
  </message>
  <message>
   <source>{text!r} cannot be used: {reason}.</source>
   <translation>Não é possível usar {text!r}: {reason}.</translation>
  </message>
  <message>
   <source>Variogram — Fast Kriging</source>
   <translation>Variograma — Fast Kriging</translation>
  </message>
  <message>
   <source>None: the sampled area</source>
   <translation>Nenhuma: a área amostrada</translation>
  </message>
  <message>
   <source>Sample data</source>
   <translation>Dados de exemplo</translation>
  </message>
  <message>
   <source>Add a term</source>
   <translation>Adicionar um termo</translation>
  </message>
  <message>
   <source>Fit the rest</source>
   <translation>Ajustar o resto</translation>
  </message>
  <message>
   <source>Back to automatic</source>
   <translation>Voltar ao automático</translation>
  </message>
  <message>
   <source>Make the map</source>
   <translation>Fazer o mapa</translation>
  </message>
  <message>
   <source>Fit the numbers that are not locked, starting from where they stand</source>
   <translation>Ajustar os números que não estão travados, a partir de onde estão</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <source>The layer has no points. Check its filter, or choose another layer.</source>
   <translation>A camada não tem pontos. Verifique o filtro, ou escolha outra camada.</translation>
  </message>
  <message>
   <source>Field {field!r} has no numbers{example}. Choose another field.</source>
   <translation>O campo {field!r} não tem números{example}. Escolha outro campo.</translation>
  </message>
  <message>
   <source>{count:,} points have no number or no place, and are skipped.</source>
   <translation>{count:,} pontos não têm número ou posição, e são ignorados.</translation>
  </message>
  <message>
   <source>Sample parcels</source>
   <translation>Exemplo: parcelas</translation>
  </message>
  <message>
   <source>Sample catchments</source>
   <translation>Exemplo: bacias</translation>
  </message>
  <message>
   <source>Sample lake</source>
   <translation>Exemplo: lago</translation>
  </message>
  <message>
   <source>Sample soundings</source>
   <translation>Exemplo: sondagens</translation>
  </message>
  <message>
   <source>Sample rain gauges</source>
   <translation>Exemplo: pluviômetros</translation>
  </message>
  <message>
   <source>Sample boreholes</source>
   <translation>Exemplo: furos de sondagem</translation>
  </message>
  <message>
   <source>Sample pile</source>
   <translation>Exemplo: pilha</translation>
  </message>
  <message>
   <source>Sample breaklines</source>
   <translation>Exemplo: linhas de quebra</translation>
  </message>
  <message>
   <source>Sample spot heights</source>
   <translation>Exemplo: pontos cotados</translation>
  </message>
  <message>
   <source>Sample cross-sections</source>
   <translation>Exemplo: seções transversais</translation>
  </message>
  <message>
   <source>Sample wells</source>
   <translation>Exemplo: poços</translation>
  </message>
  <message>
   <source>Sample villages</source>
   <translation>Exemplo: povoados</translation>
  </message>
  <message>
   <source>Sample weather stations</source>
   <translation>Exemplo: estações meteorológicas</translation>
  </message>
  <message>
   <source>Sample soil survey</source>
   <translation>Exemplo: amostras de solo</translation>
  </message>
  <message>
   <source>A variogram needs at least 8 places, and values that differ. Choose another layer or field.</source>
   <translation>Um variograma precisa de pelo menos 8 lugares, e de valores que difiram. Escolha outra camada ou outro campo.</translation>
  </message>
  <message>
   <source>all directions</source>
   <translation>todas as direções</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Distância</translation>
  </message>
  <message>
   <source>Semivariance</source>
   <translation>Semivariância</translation>
  </message>
  <message>
   <source>Variogram: drag the squares to change the model</source>
   <translation>Variograma: arraste os quadrados para mudar o modelo</translation>
  </message>
  <message>
   <source>Variogram map</source>
   <translation>Mapa variográfico</translation>
  </message>
  <message>
   <source>The globe has no one north</source>
   <translation>O globo não tem um só norte</translation>
  </message>
  <message>
   <source>Choose the field to map.</source>
   <translation>Escolha o campo a mapear.</translation>
  </message>
  <message>
   <source>Add a point layer to the project, or try the sample data.</source>
   <translation>Adicione uma camada de pontos ao projeto, ou experimente os dados de exemplo.</translation>
  </message>
  <message>
   <source>Reading the points and fitting the variogram…</source>
   <translation>Lendo os pontos e ajustando o variograma…</translation>
  </message>
  <message>
   <source>automatic: {name}</source>
   <translation>automática: {name}</translation>
  </message>
  <message>
   <source>Feature {ids}: {values:.6g} ({reason})</source>
   <translation>Feição {ids}: {values:.6g} ({reason})</translation>
  </message>
  <message>
   <source>Fitting the variogram…</source>
   <translation>Ajustando o variograma…</translation>
  </message>
  <message>
   <source>Fitting the numbers that are not locked…</source>
   <translation>Ajustando os números que não estão travados…</translation>
  </message>
  <message>
   <source>{rmse:.4g}, and {coverage:.0%} inside the 95% intervals</source>
   <translation>{rmse:.4g}, e {coverage:.0%} dentro dos intervalos de 95%</translation>
  </message>
  <message>
   <source>The typical error (RMSE); lower is better:
This model: {ours}
Automatic: {automatic}</source>
   <translation>O erro típico (RMSE); menor é melhor:
Este modelo: {ours}
Automático: {automatic}</translation>
  </message>
  <message>
   <source>The typical error (RMSE) in the sample; lower is better:
This model: {ours}
Automatic: {automatic}</source>
   <translation>O erro típico (RMSE) na amostra; menor é melhor:
Este modelo: {ours}
Automático: {automatic}</translation>
  </message>
  <message>
   <source>Click a suspect point to select it.</source>
   <translation>Clique em um ponto suspeito para selecioná-lo.</translation>
  </message>
  <message>
   <source>{count:,} points.</source>
   <translation>{count:,} pontos.</translation>
  </message>
  <message>
   <source>The machine ran out of memory. Close other programs.</source>
   <translation>A máquina ficou sem memória. Feche outros programas.</translation>
  </message>
  <message>
   <source>This failed unexpectedly ({error!r}). The Log Messages panel has the details.</source>
   <translation>Houve uma falha inesperada ({error!r}). O painel de mensagens de log tem os detalhes.</translation>
  </message>
  <message>
   <source>The values are angles with a period of {period:g}, and were kriged as unit vectors.</source>
   <translation>Os valores são ângulos com período de {period:g}, e foram krigados como vetores unitários.</translation>
  </message>
  <message>
   <source>{count:,} points were measured in both surveys, so their differences were kriged.</source>
   <translation>{count:,} pontos foram medidos nos dois levantamentos, então suas diferenças foram krigadas.</translation>
  </message>
  <message>
   <source>Zone {number}</source>
   <translation>Zona {number}</translation>
  </message>
  <message>
   <source>Volumes need heights on a map, with no transform, no bounds and no covariates. Use Model.terrain().</source>
   <translation>Volumes exigem cotas em um mapa, sem transformação, limites ou covariáveis. Use Model.terrain().</translation>
  </message>
  <message>
   <source>No point has a class. Give at least one.</source>
   <translation>Nenhum ponto tem classe. Informe pelo menos um.</translation>
  </message>
  <message>
   <source>Cokriging takes 1 to {most_variables} secondaries, and there are {count}.</source>
   <translation>A cokrigagem aceita de 1 a {most_variables} secundárias, e há {count}.</translation>
  </message>
  <message>
   <source>No point could be predicted by every method. Give more points.</source>
   <translation>Nenhum ponto pôde ser predito por todos os métodos. Informe mais pontos.</translation>
  </message>
  <message>
   <source>The method {method!r} was not compared. Choose one of the scores.</source>
   <translation>O método {method!r} não foi comparado. Escolha um dos que foram avaliados.</translation>
  </message>
  <message>
   <source>The method {method!r} is not known. Choose among {names}.</source>
   <translation>O método {method!r} é desconhecido. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>Methods are compared on plain numbers at points with two coordinates. Give such data.</source>
   <translation>Os métodos são comparados com números comuns em pontos com duas coordenadas. Informe dados assim.</translation>
  </message>
  <message>
   <source>Measurements that came in pieces have no list of those that were used. See warnings.</source>
   <translation>Medições que chegaram em partes não têm uma lista das que foram usadas. Veja warnings.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with cross-validation, simulation or other values. Use a part of the survey for those, with METHOD=auto.</source>
   <translation>Não é possível combinar METHOD=distributed com validação cruzada, simulação ou outros valores. Para isso, use uma parte do levantamento, com METHOD=auto.</translation>
  </message>
  <message>
   <source>VARIOGRAM has matrices, as for cokriging. Give the secondaries too, or plain sills.</source>
   <translation>VARIOGRAM tem matrizes, como para a cokrigagem. Informe também as secundárias, ou patamares simples.</translation>
  </message>
  <message>
   <source>Kriging {count:,} points</source>
   <translation>A krigagem de {count:,} pontos</translation>
  </message>
  <message>
   <source>COUNT is {count}, and must be a whole number from 1 to {most_zones}.</source>
   <translation>COUNT é {count}, e deve ser um número inteiro de 1 a {most_zones}.</translation>
  </message>
  <message>
   <source>{name} reaches beyond a pole. Give it in longitude and latitude.</source>
   <translation>{name} passa de um polo. Informe-a em longitude e latitude.</translation>
  </message>
  <message>
   <source>A plan takes points with two coordinates. Plan for one time or level at a time.</source>
   <translation>Um plano exige pontos com duas coordenadas. Planeje um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with a sampling plan. Plan for the angles' sines instead.</source>
   <translation>Não é possível combinar PERIOD com um plano de amostragem. Planeje para os senos dos ângulos.</translation>
  </message>
  <message>
   <source>The model has no spatial structure, so the plan only fills the gaps, and its gain is unknown.</source>
   <translation>O modelo não tem estrutura espacial, então o plano só preenche as lacunas, e seu ganho é desconhecido.</translation>
  </message>
  <message>
   <source>COUNT is {count}, and must be a whole number from 1 to {most_samples:,}.</source>
   <translation>COUNT é {count}, e deve ser um número inteiro de 1 a {most_samples:,}.</translation>
  </message>
  <message>
   <source>MIN_DISTANCE must be a finite number, and zero or more.</source>
   <translation>MIN_DISTANCE deve ser um número finito, zero ou mais.</translation>
  </message>
  <message>
   <source>The candidates have shape {shape}. Give them as (m, 2).</source>
   <translation>Os candidatos têm a forma {shape}. Informe-os como (m, 2).</translation>
  </message>
  <message>
   <source>The mask</source>
   <translation>A máscara</translation>
  </message>
  <message>
   <source>The MASK has no area. Give a polygon.</source>
   <translation>A MASK não tem área. Informe um polígono.</translation>
  </message>
  <message>
   <source>The records would have {count:,} rows, and the limit is {most:,}. Give fewer dates or stations.</source>
   <translation>As séries teriam {count:,} linhas, e o limite é {most:,}. Informe menos datas ou estações.</translation>
  </message>
  <message>
   <source>No date has a reading. Give at least one.</source>
   <translation>Nenhuma data tem leitura. Informe pelo menos uma.</translation>
  </message>
  <message>
   <source>METHOD=multigrid cannot be cross-validated. Use METHOD=dual.</source>
   <translation>METHOD=multigrid não admite validação cruzada. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>SMOOTHING={smoothing:g} must be zero or more, up to 1e100.</source>
   <translation>SMOOTHING={smoothing:g} deve ser zero ou mais, até 1e100.</translation>
  </message>
  <message>
   <source>METHOD={method!r} is not known. Choose one of auto, dual, multigrid.</source>
   <translation>METHOD={method!r} é desconhecido. Escolha entre auto, dual, multigrid.</translation>
  </message>
  <message>
   <source>METHOD=multigrid needs a grid to solve on. Give one, or use METHOD=dual.</source>
   <translation>METHOD=multigrid precisa de uma grade em que resolver. Informe uma, ou use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD={method} cannot go around BARRIERS. Use METHOD=auto.</source>
   <translation>METHOD={method} não consegue contornar BARRIERS. Use METHOD=auto.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with a spline. Use kriging.</source>
   <translation>Não é possível combinar PERIOD com uma spline. Use a krigagem.</translation>
  </message>
  <message>
   <source>A grid needs points with two coordinates, or with three if it has levels. Use predict.</source>
   <translation>Uma grade exige pontos com duas coordenadas, ou com três se tiver níveis. Use predict.</translation>
  </message>
  <message>
   <source>MAP_DISTANCES takes no FOLDS. Choose one or the other.</source>
   <translation>MAP_DISTANCES não aceita FOLDS. Escolha um ou outro.</translation>
  </message>
  <message>
   <source>The targets have shape {shape}. Give them as (m, {dimensions}).</source>
   <translation>As posições têm a forma {shape}. Informe-as como (m, {dimensions}).</translation>
  </message>
  <message>
   <source>A grid of {columns:,} by {rows:,}</source>
   <translation>Uma grade de {columns:,} por {rows:,}</translation>
  </message>
  <message>
   <source>Predict it in parts.</source>
   <translation>Faça a predição por partes.</translation>
  </message>
  <message>
   <source>Only terms with a sill, and without a z_range or a time_range, can be taken apart.</source>
   <translation>Só podem ser decompostos os termos com patamar, e sem z_range nem time_range.</translation>
  </message>
  <message>
   <source>Zones take points with two coordinates. Krige one time or level at a time.</source>
   <translation>As zonas exigem pontos com duas coordenadas. Mapeie um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with zones. Angles have no total. Krige their sines and cosines.</source>
   <translation>Não é possível combinar PERIOD com zonas. Ângulos não têm total. Interpole seus senos e cossenos.</translation>
  </message>
  <message>
   <source>An area needs points with two coordinates or more.</source>
   <translation>Uma área exige pontos com duas ou mais coordenadas.</translation>
  </message>
  <message>
   <source>The points do not lie on three or more cross-sections. For a multibeam survey or scattered soundings, use 'Terrain model' (fastkriging:terrain).</source>
   <translation>Os pontos não estão em três ou mais seções transversais. Para um levantamento multifeixe ou sondagens dispersas, use 'Modelo de terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>The soundings near {x:.10g}, {y:.10g} lie off the channel, as on a tributary. Map one channel at a time, or give a CENTRELINE that follows all the sections.</source>
   <translation>As sondagens perto de {x:.10g}, {y:.10g} estão fora do canal, como em um afluente. Mapeie um canal de cada vez, ou informe uma CENTRELINE que siga todas as seções.</translation>
  </message>
  <message>
   <source>The soundings near {x:.10g}, {y:.10g} and most others run along the channel, not across it. Check CENTRELINE, or use 'Terrain model' (fastkriging:terrain).</source>
   <translation>As sondagens perto de {x:.10g}, {y:.10g} e a maioria das outras seguem o canal, em vez de cruzá-lo. Verifique CENTRELINE, ou use 'Modelo de terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} sections stop short of the banks, such as the one at {x:.10g}, {y:.10g}. The bed beyond their ends is a guess, and its error may be too small. Add the heights of the water's edge as points.</source>
   <translation>{count:,} de {total:,} seções não chegam às margens, como a de {x:.10g}, {y:.10g}. O leito além das pontas é um palpite, e seu erro pode ser pequeno demais. Acrescente como pontos as cotas da linha d'água.</translation>
  </message>
  <message>
   <source>A channel takes points with two coordinates.</source>
   <translation>Um canal exige pontos com duas coordenadas.</translation>
  </message>
  <message>
   <source>There are {count:,} soundings, and the limit is {most:,}. Use 'Terrain model' (fastkriging:terrain).</source>
   <translation>Há {count:,} sondagens, e o limite é {most:,}. Use 'Modelo de terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>Most soundings lie outside BANKS. Give the channel as one polygon, and check its CRS.</source>
   <translation>A maioria das sondagens está fora de BANKS. Informe o canal como um só polígono, e verifique seu SRC.</translation>
  </message>
  <message>
   <source>CENTRELINE does not run between BANKS. Check both, or leave CENTRELINE blank.</source>
   <translation>CENTRELINE não passa entre BANKS. Verifique os dois, ou deixe CENTRELINE em branco.</translation>
  </message>
  <message>
   <source>There are {count:,} classes at the points, and the limit is {most_classes}. Merge some, or use the values as an ordinary covariate.</source>
   <translation>Há {count:,} classes nos pontos, e o limite é {most_classes}. Junte algumas, ou use os valores como uma covariável comum.</translation>
  </message>
  <message>
   <source>Composites need samples with three coordinates, each with a length above zero.</source>
   <translation>As compostas exigem amostras com três coordenadas, cada uma com comprimento acima de zero.</translation>
  </message>
  <message>
   <source>A count or the size of its sample is negative in {rows}. Mend or remove those.</source>
   <translation>Uma contagem ou o tamanho da sua amostra é negativo em: {rows}. Corrija ou remova esses dados.</translation>
  </message>
  <message>
   <source>There are more cases than were tested in {rows}. Check both fields, or give EXPOSURE_FIELD instead.</source>
   <translation>Há mais casos que examinados em: {rows}. Verifique os dois campos, ou informe EXPOSURE_FIELD.</translation>
  </message>
  <message>
   <source>The values are not whole numbers in {rows}, so they seem to be rates. Give the count of the cases as FIELD.</source>
   <translation>Os valores não são inteiros em: {rows}. Eles parecem ser taxas. Informe a contagem dos casos como FIELD.</translation>
  </message>
  <message>
   <source>rows {numbers}</source>
   <translation>linhas {numbers}</translation>
  </message>
  <message>
   <source>Counts take either TESTED_FIELD or EXPOSURE_FIELD, and neither ERROR_FIELD nor limits.</source>
   <translation>Contagens aceitam TESTED_FIELD ou EXPOSURE_FIELD, e não aceitam ERROR_FIELD nem limites.</translation>
  </message>
  <message>
   <source>There must be the size of a sample for each of the {count:,} counts.</source>
   <translation>Deve haver o tamanho de uma amostra para cada uma das {count:,} contagens.</translation>
  </message>
  <message>
   <source>The observed values have shape {shape}. Give one for each target.</source>
   <translation>Os valores observados têm a forma {shape}. Informe um para cada posição.</translation>
  </message>
  <message>
   <source>Indicator kriging gives one probability, and no distribution. Use another transform.</source>
   <translation>A krigagem indicativa dá uma probabilidade, e não uma distribuição. Use outra transformação.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with THRESHOLD. No angle is above another.</source>
   <translation>Não é possível combinar PERIOD com THRESHOLD. Nenhum ângulo está acima de outro.</translation>
  </message>
  <message>
   <source>PERCENTILES must lie between 0 and 100, and {percent:g} does not. Try 2.5,50,97.5.</source>
   <translation>PERCENTILES deve ficar entre 0 e 100, e {percent:g} não fica. Tente 2.5,50,97.5.</translation>
  </message>
  <message>
   <source>The drift has {shape} terms, and there are only {count} sites. Choose a simpler TREND, fewer COVARIATES, or COVARIATE_MODEL=auto.</source>
   <translation>A deriva tem {shape} termos, e há só {count} locais. Escolha uma TREND mais simples, menos COVARIATES, ou COVARIATE_MODEL=auto.</translation>
  </message>
  <message>
   <source>The points lie on a line or a curve, so they cannot fix this TREND. Choose a simpler one.</source>
   <translation>Os pontos estão sobre uma reta ou uma curva, e não determinam esta TREND. Escolha uma mais simples.</translation>
  </message>
  <message>
   <source>MACHINE_FIELD has {count:,} values, and the limit is {most}. Choose the field that names the harvester.</source>
   <translation>MACHINE_FIELD tem {count:,} valores, e o limite é {most}. Escolha o campo que identifica a colhedora.</translation>
  </message>
  <message>
   <source>LINES must have at least one line, with two coordinates for each vertex.</source>
   <translation>LINES deve ter pelo menos uma linha, com duas coordenadas para cada vértice.</translation>
  </message>
  <message>
   <source>Each of the LINES needs one value, or one for each vertex.</source>
   <translation>Cada uma das LINES precisa de um valor, ou de um para cada vértice.</translation>
  </message>
  <message>
   <source>LINES has {counts:,} vertices, and the limit is {most_vertices:,}. Simplify it.</source>
   <translation>LINES tem {counts:,} vértices, e o limite é {most_vertices:,}. Simplifique a camada.</translation>
  </message>
  <message>
   <source>Line {numbers} has a place or a value that is not finite.</source>
   <translation>A linha {numbers} tem uma posição ou um valor que não é finito.</translation>
  </message>
  <message>
   <source>LINES cannot be combined with time or depth. Map one time or level at a time.</source>
   <translation>Não é possível combinar LINES com tempo ou profundidade. Mapeie um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>The points are in degrees, and LINES is not. Set the true CRS of LINES.</source>
   <translation>Os pontos estão em graus, e LINES não. Defina o SRC verdadeiro de LINES.</translation>
  </message>
  <message>
   <source>last_axis={last_axis!r} is not known. Choose one of {names}.</source>
   <translation>last_axis={last_axis!r} é desconhecido. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>The outline must have a row of longitude and latitude for each place.</source>
   <translation>O contorno deve ter uma linha de longitude e latitude para cada lugar.</translation>
  </message>
  <message>
   <source>The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for each of n values.</source>
   <translation>Os pontos têm a forma {shape} e os valores, {other_shape}. Informe uma linha de coordenadas, (n, d), para cada um dos n valores.</translation>
  </message>
  <message>
   <source>The errors must be {count:,} standard deviations, each from 0 to 1e30.</source>
   <translation>Os erros devem ser {count:,} desvios padrão, cada um de 0 a 1e30.</translation>
  </message>
  <message>
   <source>censored must have -1, 0 or 1 for each of the {count:,} values.</source>
   <translation>censored deve ter -1, 0 ou 1 para cada um dos {count:,} valores.</translation>
  </message>
  <message>
   <source>lines must have a number for each of the {count:,} values.</source>
   <translation>lines deve ter um número para cada um dos {count:,} valores.</translation>
  </message>
  <message>
   <source>There are {shape:,} covariates, and the limit is {most_covariates}. Give fewer.</source>
   <translation>Há {shape:,} covariáveis, e o limite é {most_covariates}. Informe menos.</translation>
  </message>
  <message>
   <source>The covariates have shape {shape}. Give them as ({wanted}).</source>
   <translation>As covariáveis têm a forma {shape}. Informe-as como ({wanted}).</translation>
  </message>
  <message>
   <source>No point has a value, a place and all its covariates. Give at least one.</source>
   <translation>Nenhum ponto tem valor, posição e todas as covariáveis. Informe pelo menos um.</translation>
  </message>
  <message>
   <source>With last_axis={last_axis!r}, the points need at least three coordinates.</source>
   <translation>Com last_axis={last_axis!r}, os pontos precisam de pelo menos três coordenadas.</translation>
  </message>
  <message>
   <source>On the globe, each point must begin with a longitude and then a latitude. Check them.</source>
   <translation>No globo, cada ponto deve começar com uma longitude e depois uma latitude. Verifique-os.</translation>
  </message>
  <message>
   <source>TOTAL must be a finite number above zero, and each part needs a doubt of zero or more.</source>
   <translation>TOTAL deve ser um número finito acima de zero, e cada parte precisa de uma incerteza de zero ou mais.</translation>
  </message>
  <message>
   <source>The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for each of n values. If the sizes are unknown, call compute_chunk_sizes().</source>
   <translation>Os pontos têm a forma {shape} e os valores, {other_shape}. Informe uma linha de coordenadas, (n, d), para cada um dos n valores. Se os tamanhos são desconhecidos, chame compute_chunk_sizes().</translation>
  </message>
  <message>
   <source>A piece has shape {shape}. Give a row of coordinates and a value for each point.</source>
   <translation>Uma parte tem a forma {shape}. Informe uma linha de coordenadas e um valor para cada ponto.</translation>
  </message>
  <message>
   <source>There must be at least one piece, and all must have as many columns. Check them.</source>
   <translation>Deve haver pelo menos uma parte, e todas devem ter o mesmo número de colunas. Verifique-as.</translation>
  </message>
  <message>
   <source>The side of a pool must be above zero, and not far below the precision of the places.</source>
   <translation>O lado de um agrupamento deve ser acima de zero, e não muito menor que a precisão das posições.</translation>
  </message>
  <message>
   <source>A {name} is {largest:g}, and the limit is ±{other_largest:g}. If it is a no-data code, leave those points out.</source>
   <translation>Um dado ({name}) é {largest:g}, e o limite é ±{other_largest:g}. Se for um código de ausência de dados, exclua esses pontos.</translation>
  </message>
  <message>
   <source>TRANSFORM=log needs values above zero, and {count:,} of {total:,} are zero or negative. Leave those points out, or set TRANSFORM=none.</source>
   <translation>TRANSFORM=log exige valores acima de zero, e {count:,} de {total:,} são zero ou negativos. Exclua esses pontos, ou defina TRANSFORM=none.</translation>
  </message>
  <message>
   <source>A volume needs points with three coordinates.</source>
   <translation>Um volume exige pontos com três coordenadas.</translation>
  </message>
  <message>
   <source>Workers died in each of {attempts} attempts. Check the cluster's log, and their memory.</source>
   <translation>Houve perda de workers em cada uma das {attempts} tentativas. Verifique o registro do cluster, e a memória deles.</translation>
  </message>
  <message>
   <source>A worker was lost. The points are loaded and solved again.</source>
   <translation>Um worker foi perdido. Os pontos são carregados e resolvidos de novo.</translation>
  </message>
  <message>
   <source>The points changed while the job ran. Run it again.</source>
   <translation>Os pontos mudaram durante a execução. Execute de novo.</translation>
  </message>
  <message>
   <source>No point has a place and a value within any MINIMUM and MAXIMUM. Give at least one.</source>
   <translation>Nenhum ponto tem posição e um valor entre MINIMUM e MAXIMUM, se houver. Informe pelo menos um.</translation>
  </message>
  <message>
   <source>METHOD=distributed on {count:,} points needs about {needed:,.1f} GB on each of the {total} workers, and the smallest has {limit:,.1f} GB. Start more workers, or raise their --memory-limit.</source>
   <translation>METHOD=distributed com {count:,} pontos precisa de cerca de {needed:,.1f} GB em cada um dos {total} workers, e o menor tem {limit:,.1f} GB. Inicie mais workers, ou aumente o --memory-limit deles.</translation>
  </message>
  <message>
   <source>The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.</source>
   <translation>A superfície não pode ser calculada dentro de TOLERANCE com este modelo. Aumente-a, ou aumente o efeito pepita.</translation>
  </message>
  <message>
   <source>Some values or coordinates are too large. Leave those points out.</source>
   <translation>Alguns valores ou coordenadas são grandes demais. Exclua esses pontos.</translation>
  </message>
  <message>
   <source>A worker ran out of memory. Give the cluster more workers, or more memory.</source>
   <translation>Um worker ficou sem memória. Dê ao cluster mais workers, ou mais memória.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with BLOCK. Map the cells' centres.</source>
   <translation>Não é possível combinar METHOD=distributed com BLOCK. Mapeie os centros das células.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with cross-validation, zones, sampling plans, simulation or other values. Use a part of the survey for those, with METHOD=auto.</source>
   <translation>Não é possível combinar METHOD=distributed com validação cruzada, zonas, planos de amostragem, simulação ou outros valores. Para isso, use uma parte do levantamento, com METHOD=auto.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs the package numba on every worker. Install it with pip.</source>
   <translation>METHOD=distributed precisa do pacote numba em todos os workers. Instale-o com o pip.</translation>
  </message>
  <message>
   <source>A worker is short of memory. Give the cluster more workers, or more memory.</source>
   <translation>Um worker tem pouca memória. Dê ao cluster mais workers, ou mais memória.</translation>
  </message>
  <message>
   <source>The connection to the Dask scheduler is lost or closed. Check it, and run the job again.</source>
   <translation>A conexão com o escalonador do Dask foi perdida ou fechada. Verifique-a, e execute de novo.</translation>
  </message>
  <message>
   <source>Each of the BARRIERS must be a line with two finite coordinates for each vertex.</source>
   <translation>Cada uma das BARRIERS deve ser uma linha com duas coordenadas finitas para cada vértice.</translation>
  </message>
  <message>
   <source>BARRIERS has {vertices:,} vertices, and the limit is {most_vertices:,}. Clip or simplify it.</source>
   <translation>BARRIERS tem {vertices:,} vértices, e o limite é {most_vertices:,}. Recorte ou simplifique a camada.</translation>
  </message>
  <message>
   <source>BARRIERS are solved on a plane, and the points lie more than {regional:g}° from their centre. Map one region at a time, or set a projected TARGET_CRS.</source>
   <translation>BARRIERS são resolvidas em um plano, e os pontos estão a mais de {regional:g}° do seu centro. Mapeie uma região de cada vez, ou defina um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>The points are in degrees, and BARRIERS is not. Set the true CRS of BARRIERS.</source>
   <translation>Os pontos estão em graus, e BARRIERS não. Defina o SRC verdadeiro de BARRIERS.</translation>
  </message>
  <message>
   <source>The points lie more than {regional:g}° from their centre, so no one direction is north for all, and the model cannot be anisotropic. Leave out AZIMUTH and RATIO, or set a projected TARGET_CRS.</source>
   <translation>Os pontos estão a mais de {regional:g}° do seu centro, então nenhuma direção é o norte para todos, e o modelo não pode ser anisotrópico. Deixe AZIMUTH e RATIO de fora, ou defina um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>Each term of VARIOGRAM needs a time_range, as in exponential(1, 200, time_range=30). Add it, or leave VARIOGRAM blank to have it fitted.</source>
   <translation>Cada termo de VARIOGRAM precisa de um time_range, como em exponential(1, 200, time_range=30). Acrescente-o, ou deixe VARIOGRAM em branco para que seja ajustado.</translation>
  </message>
  <message>
   <source>VARIOGRAM has a {name}, and these points have no such axis. Take it out.</source>
   <translation>VARIOGRAM tem um {name}, e estes pontos não têm esse eixo. Retire-o.</translation>
  </message>
  <message>
   <source>Some targets lie far outside the outline of the Space. Widen it, or leave it out.</source>
   <translation>Algumas posições estão muito fora do contorno de Space. Amplie-o, ou deixe-o de fora.</translation>
  </message>
  <message>
   <source>x and y must each be a row of finite numbers. For other targets, use predict.</source>
   <translation>x e y devem ser, cada um, uma linha de números finitos. Para outras posições, use predict.</translation>
  </message>
  <message>
   <source>pixel must be a width and a height above zero.</source>
   <translation>pixel deve ser uma largura e uma altura acima de zero.</translation>
  </message>
  <message>
   <source>The mask has shape {shape}. Give it as ({count}, {total}).</source>
   <translation>A máscara tem a forma {shape}. Informe-a como ({count}, {total}).</translation>
  </message>
  <message>
   <source>For cell means, x and y must each have two or more evenly spaced values.</source>
   <translation>Para médias de células, x e y devem ter dois ou mais valores igualmente espaçados.</translation>
  </message>
  <message>
   <source>A zone is a {get}. Give a Polygon or a MultiPolygon.</source>
   <translation>Uma zona é do tipo {get}. Informe um Polygon ou um MultiPolygon.</translation>
  </message>
  <message>
   <source>A ring of a zone must be finite numbers of shape (n, 2).</source>
   <translation>Um anel de uma zona deve ter números finitos na forma (n, 2).</translation>
  </message>
  <message>
   <source>learnt trend</source>
   <translation>tendência aprendida</translation>
  </message>
  <message>
   <source>{name}={length:g} must be above zero. Leave it blank to have it chosen.</source>
   <translation>{name}={length:g} deve ser acima de zero. Deixe-o em branco para que seja escolhido.</translation>
  </message>
  <message>
   <source>CUTOFF and LAG give more than {most_lags:,} bins. Raise LAG.</source>
   <translation>CUTOFF e LAG dão mais de {most_lags:,} classes. Aumente LAG.</translation>
  </message>
  <message>
   <source>These points have no one north, so they have no variogram map.</source>
   <translation>Estes pontos não têm um só norte, e por isso não têm mapa variográfico.</translation>
  </message>
  <message>
   <source>There is no direction {direction!r}. Choose one of {directions}.</source>
   <translation>A direção {direction!r} não existe. Escolha entre {directions}.</translation>
  </message>
  <message>
   <source>MODEL={model!r} is not known. Choose one of auto, {names}.</source>
   <translation>MODEL={model!r} é desconhecido. Escolha entre auto, {names}.</translation>
  </message>
  <message>
   <source>MODEL={model} has no sill and no range. Leave SILL and the ranges blank, or give VARIOGRAM, such as nugget(0.1) + linear(0.002) or power(0.002, 1.5).</source>
   <translation>MODEL={model} não tem patamar nem alcance. Deixe SILL e os alcances em branco, ou informe VARIOGRAM, como nugget(0.1) + linear(0.002) ou power(0.002, 1.5).</translation>
  </message>
  <message>
   <source>{name}={value:g} {problem}. Leave it blank to have it fitted.</source>
   <translation>{name}={value:g} {problem}. Deixe-o em branco para que seja ajustado.</translation>
  </message>
  <message>
   <source>Every point has the same {axis}, so {name} cannot be fitted. Give {parameter}.</source>
   <translation>Todos os pontos têm o mesmo {axis}, então {name} não pode ser ajustado. Informe {parameter}.</translation>
  </message>
  <message>
   <source>{unknown!r} cannot be locked. Choose among {names}.</source>
   <translation>Não é possível travar {unknown!r}. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>A fit needs {fewest_sites} sites whose values differ, and a model with a sill above zero.</source>
   <translation>Um ajuste exige {fewest_sites} locais com valores diferentes, e um modelo com patamar acima de zero.</translation>
  </message>
  <message>
   <source>A variogram cannot be fitted to fewer than {fewest} sites. What was not given has its default: no nugget, the values' variance as the sill, and the points' extent as the range. Give VARIOGRAM to choose.</source>
   <translation>Não é possível ajustar um variograma a menos de {fewest} locais. O que não foi informado tem o valor padrão: nenhum efeito pepita, a variância dos valores como patamar, e a extensão dos pontos como alcance. Informe VARIOGRAM para escolher.</translation>
  </message>
  <message>
   <source>Fitting the variogram.</source>
   <translation>Ajustando o variograma.</translation>
  </message>
  <message>
   <source>numba is not in use, and would make this several times as quick. {cure}</source>
   <translation>O numba não está em uso, e tornaria isto várias vezes mais rápido. {cure}</translation>
  </message>
  <message>
   <source>there are so few sites</source>
   <translation>há muito poucos locais</translation>
  </message>
  <message>
   <source>the fast code is not compiled</source>
   <translation>o código rápido não está compilado</translation>
  </message>
  <message>
   <source>numba is not in use</source>
   <translation>o numba não está em uso</translation>
  </message>
  <message>
   <source>Cokriging of {count:,} measurements</source>
   <translation>A cokrigagem de {count:,} medições</translation>
  </message>
  <message>
   <source>Thin the secondaries.</source>
   <translation>Reduza a densidade das secundárias.</translation>
  </message>
  <message>
   <source>{count:,} {things} are cut off from every point by BARRIERS, and are NoData.</source>
   <translation>{count:,} {things} estão isoladas de todos os pontos por BARRIERS, e são NoData.</translation>
  </message>
  <message>
   <source>BARRIERS are solved on a lattice with cells of about {cell:,g}, so TOLERANCE does not apply. Judged by a coarser lattice, the map is typically {typical:.1g} standard deviations from exact, and at worst {residual:.1g}.</source>
   <translation>BARRIERS são resolvidas em uma malha com células de cerca de {cell:,g}, então TOLERANCE não se aplica. A julgar por uma malha mais grossa, o mapa fica tipicamente a {typical:.1g} desvios padrão do exato, e no pior caso a {residual:.1g}.</translation>
  </message>
  <message>
   <source>{count:,} {things} have no neighbour in reach, or too few for the drift, and are NoData.</source>
   <translation>{count:,} {things} não têm vizinho ao alcance, ou têm poucos para a deriva, e são NoData.</translation>
  </message>
  <message>
   <source>METHOD=distributed serves plain maps and predictions alone. Use METHOD=auto here.</source>
   <translation>METHOD=distributed serve só para mapas e predições simples. Use METHOD=auto aqui.</translation>
  </message>
  <message>
   <source>The {taper} taper is less smooth than the model, so the map does not approach the untapered one as the points get denser. Choose a smoother TAPER if there is one, or METHOD=fast.</source>
   <translation>A função de atenuação {taper} é menos suave que o modelo, então o mapa não se aproxima do mapa sem atenuação quando os pontos se adensam. Escolha um TAPER mais suave, se houver, ou METHOD=fast.</translation>
  </message>
  <message>
   <source>The top hat taper is positive definite only in one dimension. TAPER=spherical is safe here.</source>
   <translation>A atenuação retangular só é positiva definida em uma dimensão. TAPER=spherical é seguro aqui.</translation>
  </message>
  <message>
   <source>METHOD={name} needs a model with a sill. Give RADIUS, or use METHOD=fast.</source>
   <translation>METHOD={name} exige um modelo com patamar. Informe RADIUS, ou use METHOD=fast.</translation>
  </message>
  <message>
   <source>Shorten {parameter}, which is {reach:.4g}, or use METHOD=fast.</source>
   <translation>Reduza {parameter}, que é {reach:.4g}, ou use METHOD=fast.</translation>
  </message>
  <message>
   <source>METHOD={name} would give cells about {most:,.0f} neighbours, and the limit is {most_neighbours:,}. {cure}</source>
   <translation>METHOD={name} daria às células cerca de {most:,.0f} vizinhos, e o limite é {most_neighbours:,}. {cure}</translation>
  </message>
  <message>
   <source>{parameter}={value!r} is not known. Choose one of {names}.</source>
   <translation>{parameter}={value!r} é desconhecido. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>{parameter}={distance:g} must be above zero. Leave it blank to have it chosen.</source>
   <translation>{parameter}={distance:g} deve ser acima de zero. Deixe-o em branco para que seja escolhido.</translation>
  </message>
  <message>
   <source>NEIGHBOURS={neighbours} must be a whole number from 1 to {most_neighbours:,}.</source>
   <translation>NEIGHBOURS={neighbours} deve ser um número inteiro de 1 a {most_neighbours:,}.</translation>
  </message>
  <message>
   <source>TOLERANCE={tolerance:g} must be from {tolerances:g} to {other_tolerances:g}.</source>
   <translation>TOLERANCE={tolerance:g} deve estar entre {tolerances:g} e {other_tolerances:g}.</translation>
  </message>
  <message>
   <source>The variogram has no variance, but the values differ. Give it a sill above zero.</source>
   <translation>O variograma não tem variância, mas os valores diferem. Dê-lhe um patamar acima de zero.</translation>
  </message>
  <message>
   <source>TOLERANCE={tolerance:g} is out of reach for this model on these points: the best was {reached:.1e}. Raise TOLERANCE or the nugget.</source>
   <translation>TOLERANCE={tolerance:g} é inatingível com este modelo nestes pontos: o melhor foi {reached:.1e}. Aumente TOLERANCE ou o efeito pepita.</translation>
  </message>
  <message>
   <source>The kriging equations cannot be solved to the tolerance with this model. Give it a larger nugget or a shorter range, or choose a rougher model, such as exponential.</source>
   <translation>As equações de krigagem não podem ser resolvidas dentro da tolerância com este modelo. Dê-lhe um efeito pepita maior ou um alcance menor, ou escolha um modelo mais rugoso, como o exponencial.</translation>
  </message>
  <message>
   <source>In QGIS, run 'Install the accelerator' from the toolbox, or: qgis_process run fastkriging:installaccelerator
Outside QGIS: python -m pip install numba numpy=={version}</source>
   <translation>No QGIS, execute 'Instalar o acelerador' na caixa de ferramentas, ou: qgis_process run fastkriging:installaccelerator
Fora do QGIS: python -m pip install numba numpy=={version}</translation>
  </message>
  <message>
   <source>Use fewer, or solve on a Dask cluster with METHOD=distributed and SCHEDULER.</source>
   <translation>Use menos, ou resolva em um cluster Dask com METHOD=distributed e SCHEDULER.</translation>
  </message>
  <message>
   <source>Use METHOD=fast, which gives the same map.</source>
   <translation>Use METHOD=fast, que dá o mesmo mapa.</translation>
  </message>
  <message>
   <source>METHOD=direct takes at most {most_direct:,} sites, and there are {sites:,}. {cure}</source>
   <translation>METHOD=direct aceita no máximo {most_direct:,} locais, e há {sites:,}. {cure}</translation>
  </message>
  <message>
   <source>METHOD={name} needs the package numba, and METHOD=auto does not. {cure}</source>
   <translation>METHOD={name} precisa do pacote numba, e METHOD=auto não. {cure}</translation>
  </message>
  <message>
   <source>METHOD=ifgt serves Gaussian models only. Set MODEL=gaussian. Or: {cure}</source>
   <translation>METHOD=ifgt serve só para modelos gaussianos. Defina MODEL=gaussian. Ou: {cure}</translation>
  </message>
  <message>
   <source>METHOD=ann needs a model with a sill. {cure}</source>
   <translation>METHOD=ann exige um modelo com patamar. {cure}</translation>
  </message>
  <message>
   <source>METHOD={name} on {sites:,} sites</source>
   <translation>METHOD={name} com {sites:,} locais</translation>
  </message>
  <message>
   <source>Or leave SCHEDULER blank, to work on this machine.</source>
   <translation>Ou deixe SCHEDULER em branco, para trabalhar nesta máquina.</translation>
  </message>
  <message>
   <source>SCHEDULER needs the package distributed. Install it with pip. {cure}</source>
   <translation>SCHEDULER precisa do pacote distributed. Instale-o com o pip. {cure}</translation>
  </message>
  <message>
   <source>No Dask scheduler answers at {address!r} ({error}). Start one with 'dask scheduler', and give the address that it prints. {cure}</source>
   <translation>Nenhum escalonador do Dask responde em {address!r} ({error}). Inicie um com 'dask scheduler', e informe o endereço que ele mostrar. {cure}</translation>
  </message>
  <message>
   <source>The {task} are computed on the cluster's {threads} threads.</source>
   <translation>O cálculo ({task}) é feito nas {threads} threads do cluster.</translation>
  </message>
  <message>
   <source>The cluster failed ({error!r:.300}). Check its log and its memory. {cure}</source>
   <translation>O cluster falhou ({error!r:.300}). Verifique seu registro e sua memória. {cure}</translation>
  </message>
  <message>
   <source>client must be a distributed.Client.</source>
   <translation>client deve ser um distributed.Client.</translation>
  </message>
  <message>
   <source>The Dask cluster has no workers. Start some with 'dask worker'. {cure}</source>
   <translation>O cluster Dask não tem workers. Inicie alguns com 'dask worker'. {cure}</translation>
  </message>
  <message>
   <source>Not every worker has this version of kriging_core. Install the wheel of this release on each of them.</source>
   <translation>Nem todos os workers têm esta versão do kriging_core. Instale em cada um o wheel desta versão.</translation>
  </message>
  <message>
   <source>The Dask cluster runs Python {names}, and this is Python {python_version}. Start its scheduler and its workers with Python {get_python_version}. {cure}</source>
   <translation>O cluster Dask usa o Python {names}, e este é o Python {python_version}. Inicie o escalonador e os workers com o Python {get_python_version}. {cure}</translation>
  </message>
  <message>
   <source>The Dask cluster has numpy {names}, and this program has numpy {version}. For its scheduler and its workers, run: pip install numpy=={version}. {cure}</source>
   <translation>O cluster Dask tem o numpy {names}, e este programa tem o numpy {version}. Para o escalonador e os workers, execute: pip install numpy=={version}. {cure}</translation>
  </message>
  <message>
   <source>A worker has no CUDA device or no CuPy, so it used METHOD=fast. The map is the same.</source>
   <translation>Um worker não tem dispositivo CUDA ou não tem o CuPy, e usou METHOD=fast. O mapa é o mesmo.</translation>
  </message>
  <message>
   <source>BLOCK cannot be combined with a channel. Use smaller cells, or give the blocks as zones.</source>
   <translation>Não é possível combinar BLOCK com um canal. Use células menores, ou informe os blocos como zonas.</translation>
  </message>
  <message>
   <source>Cell means on the globe need a Space without an outline. Leave it out.</source>
   <translation>Médias de células no globo exigem um Space sem contorno. Deixe-o de fora.</translation>
  </message>
  <message>
   <source>found anew in each iteration</source>
   <translation>buscados de novo a cada iteração</translation>
  </message>
  <message>
   <source>Or use METHOD=fast, which gives the same map without a GPU.</source>
   <translation>Ou use METHOD=fast, que dá o mesmo mapa sem GPU.</translation>
  </message>
  <message>
   <source>METHOD=gpu needs the package CuPy, which could not be imported ({error}). Install it with: {version}. For a driver of CUDA 13, write cuda13x. {cure}</source>
   <translation>METHOD=gpu precisa do pacote CuPy, que não pôde ser importado ({error}). Instale-o com: {version}. Para um driver do CUDA 13, escreva cuda13x. {cure}</translation>
  </message>
  <message>
   <source>none is installed</source>
   <translation>nenhum está instalado</translation>
  </message>
  <message>
   <source>CuPy finds no CUDA device ({reason}). Check the NVIDIA driver. {cure}</source>
   <translation>O CuPy não encontra um dispositivo CUDA ({reason}). Verifique o driver da NVIDIA. {cure}</translation>
  </message>
  <message>
   <source>CuPy could not run on the CUDA device ({error}). Check that CuPy matches the installed CUDA and that the device has free memory. {cure}</source>
   <translation>O CuPy não conseguiu executar no dispositivo CUDA ({error}). Verifique se o CuPy corresponde ao CUDA instalado e se o dispositivo tem memória livre. {cure}</translation>
  </message>
  <message>
   <source>The IFGT uses {size} and a cut-off of {reaches:.4g}.</source>
   <translation>A IFGT usa {size} e um corte de {reaches:.4g}.</translation>
  </message>
  <message>
   <source>The tapered matrix does not fit in memory. Shorten TAPER_RANGE, or use METHOD=fast.</source>
   <translation>A matriz atenuada não cabe na memória. Reduza TAPER_RANGE, ou use METHOD=fast.</translation>
  </message>
  <message>
   <source>it is not installed</source>
   <translation>ele não está instalado</translation>
  </message>
  <message>
   <source>it cannot be imported: {error}</source>
   <translation>ele não pode ser importado: {error}</translation>
  </message>
  <message>
   <source>its version, {version}, is older than {oldest}</source>
   <translation>sua versão, {version}, é anterior à {oldest}</translation>
  </message>
  <message>
   <source>The {name} are not an array of numbers ({error}).</source>
   <translation>Os dados ({name}) não são uma matriz de números ({error}).</translation>
  </message>
  <message>
   <source>The top hat taper has made the system indefinite, so it has no kriging solution. Choose another TAPER, or a larger nugget.</source>
   <translation>A atenuação retangular tornou o sistema indefinido, e ele não tem solução de krigagem. Escolha outro TAPER, ou um efeito pepita maior.</translation>
  </message>
  <message>
   <source>Longitude and latitude need the package pyproj ({error}). Install it, or set a projected TARGET_CRS.</source>
   <translation>Longitude e latitude exigem o pacote pyproj ({error}). Instale-o, ou defina um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>{job} needs about {needed:,.1f} GB of memory, and the limit on this machine is {usable:,.1f} GB. {cure}</source>
   <translation>{job} precisa de cerca de {needed:,.1f} GB de memória, e o limite nesta máquina é {usable:,.1f} GB. {cure}</translation>
  </message>
  <message>
   <source>A realisation cannot be solved to TOLERANCE with this model. Give it a larger nugget.</source>
   <translation>Uma realização não pode ser resolvida dentro de TOLERANCE com este modelo. Dê-lhe um efeito pepita maior.</translation>
  </message>
  <message>
   <source>METHOD=multigrid gives no standard errors and no cell means. Use METHOD=dual.</source>
   <translation>METHOD=multigrid não dá erros padrão nem médias de células. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD=multigrid was solved for a grid, and some targets lie outside it. Widen it.</source>
   <translation>METHOD=multigrid foi resolvido para uma grade, e algumas posições estão fora dela. Amplie-a.</translation>
  </message>
  <message>
   <source>METHOD=multigrid gives predictions and nothing else. Use METHOD=dual.</source>
   <translation>METHOD=multigrid dá predições e nada mais. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>A cell has {lengths:,} sites in reach. Shorten RADIUS or TAPER_RANGE, or use METHOD=fast.</source>
   <translation>Uma célula tem {lengths:,} locais ao alcance. Reduza RADIUS ou TAPER_RANGE, ou use METHOD=fast.</translation>
  </message>
  <message>
   <source>The standard error cannot be computed for so smooth a model. Give it a larger nugget.</source>
   <translation>O erro padrão não pode ser calculado para um modelo tão suave. Dê-lhe um efeito pepita maior.</translation>
  </message>
  <message>
   <source>The cells are too large for their means to meet TOLERANCE. Lower PIXEL_SIZE.</source>
   <translation>As células são grandes demais para que suas médias atendam a TOLERANCE. Reduza PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>The cells' means may miss TOLERANCE: the finest sum over a cell still moved them by {change:.1e} standard deviations. Lower PIXEL_SIZE.</source>
   <translation>As médias das células podem não atender a TOLERANCE: a soma mais fina sobre uma célula ainda as moveu em {change:.1e} desvios padrão. Reduza PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>Kriging around BARRIERS</source>
   <translation>A krigagem em torno de BARRIERS</translation>
  </message>
  <message>
   <source>Close other programs.</source>
   <translation>Feche outros programas.</translation>
  </message>
  <message>
   <source>The uncertainty of the drift could not be computed fully for this model, so the standard error may be too large far from the points. Give the model a larger nugget, or choose a simpler TREND.</source>
   <translation>A incerteza da deriva não pôde ser calculada por completo para este modelo, então o erro padrão pode ser grande demais longe dos pontos. Dê ao modelo um efeito pepita maior, ou escolha uma TREND mais simples.</translation>
  </message>
  <message>
   <source>METHOD=multigrid on {count:,} cells</source>
   <translation>METHOD=multigrid com {count:,} células</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE, or use METHOD=dual.</source>
   <translation>Aumente PIXEL_SIZE, ou use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD=multigrid does not reach TOLERANCE on these points. Use METHOD=dual.</source>
   <translation>METHOD=multigrid não atinge TOLERANCE nestes pontos. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie exactly on a line of BARRIERS, and were skipped. Move each to its side. Look at {places}.</source>
   <translation>{count:,} de {total:,} pontos estão exatamente sobre uma linha de BARRIERS, e foram ignorados. Mova cada um para o seu lado. Veja {places}.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie in a pocket of BARRIERS too small for the lattice, and were skipped. Simplify the lines. Look at {places}.</source>
   <translation>{count:,} de {total:,} pontos estão em um bolsão de BARRIERS pequeno demais para a malha, e foram ignorados. Simplifique as linhas. Veja {places}.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie on or just beyond a shore of BARRIERS, and were taken to be on the side of the others. Look at {places}.</source>
   <translation>{count:,} de {total:,} pontos estão sobre uma margem de BARRIERS ou logo além dela, e foram postos do lado dos outros. Veja {places}.</translation>
  </message>
  <message>
   <source>A line of BARRIERS is nearly a ring, but is open at {places}. Correlation may pass there, and the map covers both sides. If it is a shore, close it or give it as a polygon.</source>
   <translation>Uma linha de BARRIERS é quase um anel, mas está aberta em {places}. A correlação pode passar por ali, e o mapa cobre os dois lados. Se for uma margem, feche-a ou informe-a como polígono.</translation>
  </message>
  <message>
   <source>Lines of BARRIERS nearly meet at {places}. So narrow a gap may count as open or as closed. Join the lines, or widen the gap.</source>
   <translation>Linhas de BARRIERS quase se encontram em {places}. Uma abertura tão estreita pode contar como aberta ou como fechada. Una as linhas, ou alargue a abertura.</translation>
  </message>
  <message>
   <source>MODEL={model} cannot go around BARRIERS. Set MODEL=matern or MODEL=auto.</source>
   <translation>MODEL={model} não consegue contornar BARRIERS. Defina MODEL=matern ou MODEL=auto.</translation>
  </message>
  <message>
   <source>With BARRIERS, VARIOGRAM takes a nugget and one Matérn term of smoothness 1, as in nugget(0.05) + matern(1, 200, smoothness=1). Give such a one, or leave it blank to have it fitted.</source>
   <translation>Com BARRIERS, VARIOGRAM aceita um efeito pepita e um termo de Matérn de suavidade 1, como em nugget(0.05) + matern(1, 200, smoothness=1). Informe um assim, ou deixe-o em branco para que seja ajustado.</translation>
  </message>
  <message>
   <source>No line of BARRIERS comes near the points. If that is a surprise, check its CRS.</source>
   <translation>Nenhuma linha de BARRIERS passa perto dos pontos. Se isso é inesperado, verifique seu SRC.</translation>
  </message>
  <message>
   <source>No point is left. {cause}</source>
   <translation>Não restou nenhum ponto. {cause}</translation>
  </message>
  <message>
   <source>{places} and elsewhere</source>
   <translation>{places} e outros lugares</translation>
  </message>
  <message>
   <source>Fitting the variogram, with the barriers in place.</source>
   <translation>Ajustando o variograma, com as barreiras no lugar.</translation>
  </message>
  <message>
   <source>The values follow the covariates and do not level off at zero, so the map may go below zero.</source>
   <translation>Os valores acompanham as covariáveis e não se estabilizam em zero, então o mapa pode ficar abaixo de zero.</translation>
  </message>
  <message>
   <source>No value is negative, so no prediction or interval is.</source>
   <translation>Nenhum valor é negativo, então nenhuma predição ou intervalo é.</translation>
  </message>
  <message>
   <source>The heights along the {count:,} breaklines were kept, and the slope may jump across them.</source>
   <translation>As cotas ao longo das {count:,} linhas de quebra foram mantidas, e a declividade pode saltar ao cruzá-las.</translation>
  </message>
  <message>
   <source>The heights along the {count:,} breaklines were kept. With more than {most:,} points, the slopes beside them come from the points alone.</source>
   <translation>As cotas ao longo das {count:,} linhas de quebra foram mantidas. Com mais de {most:,} pontos, as declividades ao lado delas vêm só dos pontos.</translation>
  </message>
  <message>
   <source>The standard errors follow how hard each place is to predict.</source>
   <translation>Os erros padrão acompanham a dificuldade de predizer cada lugar.</translation>
  </message>
  <message>
   <source>No place is clearly harder to predict than another, so the standard errors are the variogram's.</source>
   <translation>Nenhum lugar é claramente mais difícil de predizer que outro, então os erros padrão são os do variograma.</translation>
  </message>
  <message>
   <source>The standard errors were multiplied by {factor:.3g}, to match those of the points in cross-validation.</source>
   <translation>Os erros padrão foram multiplicados por {factor:.3g}, para corresponder aos dos pontos na validação cruzada.</translation>
  </message>
  <message>
   <source>In cross-validation the points were missed to one side, as they are where a bank is steep. So the map was shifted by {shift:+.3g} on average, which is {share:+.0%} of the points' mean. To do without that, set ERROR_MODEL=stationary.</source>
   <translation>Na validação cruzada, os erros nos pontos caíram para um só lado, como ocorre onde a margem é íngreme. Por isso o mapa foi deslocado em {shift:+.3g} em média, o que é {share:+.0%} da média dos pontos. Para evitar isso, defina ERROR_MODEL=stationary.</translation>
  </message>
  <message>
   <source>The map was shifted by {shift:+.3g} on average, so that its predictions add up to the values.</source>
   <translation>O mapa foi deslocado em {shift:+.3g} em média, para que a soma das predições seja a dos valores.</translation>
  </message>
  <message>
   <source>Many values are zero, so each place also has a probability of being exactly zero.</source>
   <translation>Muitos valores são zero, então cada lugar tem também uma probabilidade de ser exatamente zero.</translation>
  </message>
  <message>
   <source>{count:,} values are limits. Each was estimated from its limit and its neighbours.</source>
   <translation>{count:,} valores são limites. Cada um foi estimado pelo seu limite e pelos vizinhos.</translation>
  </message>
  <message>
   <source>Line {uneven} has more than one value, so it is no contour. Leave out CONTOURS.</source>
   <translation>A linha {uneven} tem mais de um valor, então não é uma curva de nível. Deixe CONTOURS de fora.</translation>
  </message>
  <message>
   <source>CONTOURS needs lines of at least two levels. Give the field of their levels as LINES_FIELD.</source>
   <translation>CONTOURS exige linhas de pelo menos dois níveis. Informe o campo dos níveis como LINES_FIELD.</translation>
  </message>
  <message>
   <source>Each value was held between the levels of the contours around it.</source>
   <translation>Cada valor foi mantido entre os níveis das curvas que o cercam.</translation>
  </message>
  <message>
   <source>The covariates do not predict better than the points alone, so the map does without them.</source>
   <translation>As covariáveis não predizem melhor que os pontos sozinhos, então o mapa as dispensa.</translation>
  </message>
  <message>
   <source>Dropped what is constant at the points, or repeats the trend or others: {names}.</source>
   <translation>Foi descartado o que é constante nos pontos, ou repete a tendência ou outras covariáveis: {names}.</translation>
  </message>
  <message>
   <source>Dropped what is constant at the points, or repeats the trend or others: {names} and {more:,} more.</source>
   <translation>Foi descartado o que é constante nos pontos, ou repete a tendência ou outras covariáveis: {names} e mais {more:,}.</translation>
  </message>
  <message>
   <source>{count:,} covariates are too many for a linear drift on {sites:,} sites, and may make the map worse than none. Set COVARIATE_MODEL=auto, and leave VARIOGRAM blank.</source>
   <translation>{count:,} covariáveis são demais para uma deriva linear em {sites:,} locais, e podem deixar o mapa pior do que sem nenhuma. Defina COVARIATE_MODEL=auto, e deixe VARIOGRAM em branco.</translation>
  </message>
  <message>
   <source>VARIOGRAM was fitted with covariates. Give the same COVARIATES, or leave it blank.</source>
   <translation>VARIOGRAM foi ajustado com covariáveis. Informe as mesmas COVARIATES, ou deixe-o em branco.</translation>
  </message>
  <message>
   <source>The covariates enter as a linear drift.</source>
   <translation>As covariáveis entram como deriva linear.</translation>
  </message>
  <message>
   <source>Learning the effects of {count:,} covariates.</source>
   <translation>Aprendendo os efeitos de {count:,} covariáveis.</translation>
  </message>
  <message>
   <source>A trend was learnt from the covariates.</source>
   <translation>Uma tendência foi aprendida das covariáveis.</translation>
  </message>
  <message>
   <source>The variogram was given.</source>
   <translation>O variograma foi informado.</translation>
  </message>
  <message>
   <source>The variogram could not be fitted, so what was not given has its default.</source>
   <translation>O variograma não pôde ser ajustado, então o que não foi informado tem o valor padrão.</translation>
  </message>
  <message>
   <source>The variogram is the posterior mean over a grid of models, which suits a small survey.</source>
   <translation>O variograma é a média a posteriori sobre uma grade de modelos, o que convém a um levantamento pequeno.</translation>
  </message>
  <message>
   <source>The variogram was fitted by maximum likelihood.</source>
   <translation>O variograma foi ajustado por máxima verossimilhança.</translation>
  </message>
  <message>
   <source>The variogram has a fixed shape. Its sill was fitted to lines that were held out whole.</source>
   <translation>O variograma tem forma fixa. Seu patamar foi ajustado a linhas ocultadas por inteiro.</translation>
  </message>
  <message>
   <source>The variogram has a fixed shape. Its sill was fitted to sections that were held out whole.</source>
   <translation>O variograma tem forma fixa. Seu patamar foi ajustado a seções ocultadas por inteiro.</translation>
  </message>
  <message>
   <source>barriers must be a Barriers object. Give Barriers(lines).</source>
   <translation>barriers deve ser um objeto Barriers. Informe Barriers(lines).</translation>
  </message>
  <message>
   <source>{name}={value!r} is not known. Choose one of {names}.</source>
   <translation>{name}={value!r} é desconhecido. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>MINIMUM and MAXIMUM must be finite numbers, and MINIMUM the smaller.</source>
   <translation>MINIMUM e MAXIMUM devem ser números finitos, e MINIMUM, o menor.</translation>
  </message>
  <message>
   <source>TRANSFORM={transform!r} is not known. Choose one of {names}.</source>
   <translation>TRANSFORM={transform!r} é desconhecido. Escolha entre {names}.</translation>
  </message>
  <message>
   <source>VARIOGRAM names a transform of its own, after 'of'. Take that out, or set TRANSFORM=auto.</source>
   <translation>VARIOGRAM indica uma transformação própria, após 'of'. Retire-a, ou defina TRANSFORM=auto.</translation>
  </message>
  <message>
   <source>PERIOD must be a finite number above zero, such as 360.</source>
   <translation>PERIOD deve ser um número finito acima de zero, como 360.</translation>
  </message>
  <message>
   <source>MEAN={mean:g} must be a finite number, and above zero with TRANSFORM=log.</source>
   <translation>MEAN={mean:g} deve ser um número finito, e acima de zero com TRANSFORM=log.</translation>
  </message>
  <message>
   <source>VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".</source>
   <translation>VARIOGRAM deve ser um texto, como "nugget(0.05) + exponential(1, 200)".</translation>
  </message>
  <message>
   <source>{count:,} points lack a value, a place or a covariate, and were skipped.</source>
   <translation>{count:,} pontos não têm valor, posição ou uma covariável, e foram ignorados.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: a covariate has no value there. Most are gaps in {covariate}. To use those points, leave it out.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: uma covariável não tem valor ali. A maioria são lacunas em {covariate}. Para usar esses pontos, deixe-a de fora.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they are non-detects, and NON_DETECTS=skip.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: são não detectados, e NON_DETECTS=skip.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their limit leaves open whether they pass THRESHOLD.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: seu limite deixa em dúvida se passam de THRESHOLD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie beyond {name}={bound:g}.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: estão além de {name}={bound:g}.</translation>
  </message>
  <message>
   <source>{count:,} outliers were downweighted.</source>
   <translation>{count:,} valores atípicos tiveram o peso reduzido.</translation>
  </message>
  <message>
   <source>BARRIERS has no lines, so the map has no barriers. Check that layer.</source>
   <translation>BARRIERS não tem linhas, então o mapa não tem barreiras. Verifique essa camada.</translation>
  </message>
  <message>
   <source>For cokriging, each sill of VARIOGRAM is a matrix. Leave it blank to see one.</source>
   <translation>Para a cokrigagem, cada patamar de VARIOGRAM é uma matriz. Deixe-o em branco para ver um.</translation>
  </message>
  <message>
   <source>VARIOGRAM has {count} variables, and the run has {total}. Give it a row for each.</source>
   <translation>VARIOGRAM tem {count} variáveis, e a execução tem {total}. Dê-lhe uma linha para cada uma.</translation>
  </message>
  <message>
   <source>The secondary {name!r} has other coordinates than the primary. Give both the same.</source>
   <translation>A secundária {name!r} tem coordenadas diferentes das da primária. Dê as mesmas às duas.</translation>
  </message>
  <message>
   <source>The secondary {name!r} has no values. Leave it out.</source>
   <translation>A secundária {name!r} não tem valores. Deixe-a de fora.</translation>
  </message>
  <message>
   <source>The secondary {name!r} is constant, so it tells nothing. Leave it out.</source>
   <translation>A secundária {name!r} é constante, e nada informa. Deixe-a de fora.</translation>
  </message>
  <message>
   <source>Fitting the model of coregionalisation.</source>
   <translation>Ajustando o modelo de corregionalização.</translation>
  </message>
  <message>
   <source>the primary</source>
   <translation>a primária</translation>
  </message>
  <message>
   <source>VARIOGRAM gives {name} no sill. Give it one, or leave VARIOGRAM blank.</source>
   <translation>Em VARIOGRAM, {name} não tem patamar. Dê-lhe um, ou deixe VARIOGRAM em branco.</translation>
  </message>
  <message>
   <source>The map was cokriged with {names}.</source>
   <translation>O mapa foi feito por cokrigagem com {names}.</translation>
  </message>
  <message>
   <source>The secondary {name!r} lies far from every point of the primary. Check its extent and its CRS.</source>
   <translation>A secundária {name!r} está longe de todos os pontos da primária. Verifique sua extensão e seu SRC.</translation>
  </message>
  <message>
   <source>The secondary {name!r} is a copy of the primary, so it adds nothing. Leave it out.</source>
   <translation>A secundária {name!r} é uma cópia da primária, e nada acrescenta. Deixe-a de fora.</translation>
  </message>
  <message>
   <source>To fit the model, the primary needs {fewest_sites} sites whose values differ. Give VARIOGRAM.</source>
   <translation>Para ajustar o modelo, a primária precisa de {fewest_sites} locais com valores diferentes. Informe VARIOGRAM.</translation>
  </message>
  <message>
   <source>The points lie on {sections:,} cross-sections, which are about {width:.3g} long. Distances were measured along and across the channel, and the bed was taken to change {times:g} times as fast across as along.</source>
   <translation>Os pontos estão em {sections:,} seções transversais, com cerca de {width:.3g} de comprimento. As distâncias foram medidas ao longo e através do canal, e supôs-se que o leito muda {times:g} vezes mais depressa na transversal que na longitudinal.</translation>
  </message>
  <message>
   <source>{count:,} measurements lie at {sites:,} sites. Repeats are averaged.</source>
   <translation>{count:,} medições estão em {sites:,} locais. Tira-se a média das repetições.</translation>
  </message>
  <message>
   <source>numba is not used, because {cause}. The map is the same without it, but slower. {cure}</source>
   <translation>O numba não é usado, porque {cause}. O mapa é o mesmo sem ele, mas demora mais. {cure}</translation>
  </message>
  <message>
   <source>The model is too smooth for these points with a nugget of {asked:g}. The nugget was raised to {used:g}, the least that makes it stable.</source>
   <translation>O modelo é suave demais para estes pontos com um efeito pepita de {asked:g}. O efeito pepita foi aumentado para {used:g}, o mínimo que o torna estável.</translation>
  </message>
  <message>
   <source>Some points are too close for a spline with SMOOTHING={asked:g}. It was raised to {used:g}, the least that makes it stable.</source>
   <translation>Alguns pontos estão próximos demais para uma spline com SMOOTHING={asked:g}. Ele foi aumentado para {used:g}, o mínimo que a torna estável.</translation>
  </message>
  <message>
   <source>The map goes around the barriers, on a lattice that is at worst about {residual:.1g} standard deviations from exact.</source>
   <translation>O mapa contorna as barreiras, em uma malha que, no pior caso, fica a cerca de {residual:.1g} desvios padrão do exato.</translation>
  </message>
  <message>
   <source>The method was {name}.</source>
   <translation>O método foi {name}.</translation>
  </message>
  <message>
   <source>square root</source>
   <translation>raiz quadrada</translation>
  </message>
  <message>
   <source>fourth root</source>
   <translation>raiz quarta</translation>
  </message>
  <message>
   <source>reciprocal square root</source>
   <translation>inverso da raiz quadrada</translation>
  </message>
  <message>
   <source>The values were transformed before kriging ({name}), and the results were transformed back.</source>
   <translation>Os valores foram transformados antes da krigagem ({name}), e os resultados foram transformados de volta.</translation>
  </message>
  <message>
   <source>The logarithms were kriged, and transformed back without bias.</source>
   <translation>Os logaritmos foram krigados, e transformados de volta sem viés.</translation>
  </message>
  <message>
   <source>Values above {threshold:g} were kriged as ones, and the others as zeros.</source>
   <translation>Os valores acima de {threshold:g} foram krigados como uns, e os outros como zeros.</translation>
  </message>
  <message>
   <source>power {power:g}</source>
   <translation>potência {power:g}</translation>
  </message>
  <message>
   <source>No transform predicted clearly better than none.</source>
   <translation>Nenhuma transformação predisse claramente melhor que os valores originais.</translation>
  </message>
  <message>
   <source>The values were not transformed.</source>
   <translation>Os valores não foram transformados.</translation>
  </message>
  <message>
   <source>Choosing the transform.</source>
   <translation>Escolhendo a transformação.</translation>
  </message>
  <message>
   <source>The standard error did not settle as it was refined, so in places it may be off by more than the usual 3%. A larger nugget, or METHOD=direct, cures that.</source>
   <translation>O erro padrão não se estabilizou ao ser refinado, então em alguns lugares pode errar mais que os 3% habituais. Um efeito pepita maior, ou METHOD=direct, resolve isso.</translation>
  </message>
  <message>
   <source>The standard error cannot be computed for this model. Give it a larger nugget.</source>
   <translation>O erro padrão não pode ser calculado para este modelo. Dê-lhe um efeito pepita maior.</translation>
  </message>
  <message>
   <source>An example: nugget([[0.1, 0.02], [0.02, 0.3]]) + spherical([[0.6, 0.4], [0.4, 0.5]], 900)</source>
   <translation>Um exemplo: nugget([[0.1, 0.02], [0.02, 0.3]]) + spherical([[0.6, 0.4], [0.4, 0.5]], 900)</translation>
  </message>
  <message>
   <source>Every sill of VARIOGRAM must be a matrix, and all of one size. {example}</source>
   <translation>Todo patamar de VARIOGRAM deve ser uma matriz, e todas do mesmo tamanho. {example}</translation>
  </message>
  <message>
   <source>Cokriging needs a term beside the nugget, and no linear or power term. {example}</source>
   <translation>A cokrigagem exige um termo além do efeito pepita, e nenhum termo linear ou de potência. {example}</translation>
  </message>
  <message>
   <source>After 'of', VARIOGRAM needs boxcox(...) or none for each of its {count} variables.</source>
   <translation>Após 'of', VARIOGRAM precisa de boxcox(...) ou none para cada uma das suas {count} variáveis.</translation>
  </message>
  <message>
   <source>The sill of {name} must be a square matrix of up to {most_variables} rows. {example}</source>
   <translation>O patamar de {name} deve ser uma matriz quadrada de até {most_variables} linhas. {example}</translation>
  </message>
  <message>
   <source>The matrix of {name} in VARIOGRAM is not symmetric. Make its rows equal its columns.</source>
   <translation>A matriz de {name} em VARIOGRAM não é simétrica. Faça suas linhas iguais às colunas.</translation>
  </message>
  <message>
   <source>The matrix of {name} in VARIOGRAM is not positive semi-definite, from variable {size} on. A cross-sill must be at most the root of the product of its two sills. Lower it, or leave VARIOGRAM blank.</source>
   <translation>A matriz de {name} em VARIOGRAM não é positiva semidefinida, a partir da variável {size}. Um patamar cruzado deve ser no máximo a raiz do produto dos seus dois patamares. Reduza-o, ou deixe VARIOGRAM em branco.</translation>
  </message>
  <message>
   <source>must be zero or more, up to 1e100</source>
   <translation>deve ser zero ou mais, até 1e100</translation>
  </message>
  <message>
   <source>must be above zero, from 1e-30 to 1e30</source>
   <translation>deve ser acima de zero, de 1e-30 a 1e30</translation>
  </message>
  <message>
   <source>must be in degrees, from -360 to 360</source>
   <translation>deve estar em graus, de -360 a 360</translation>
  </message>
  <message>
   <source>is the shortest range over the longest, and must be from 0.0001 to 1</source>
   <translation>é o menor alcance sobre o maior, e deve estar entre 0.0001 e 1</translation>
  </message>
  <message>
   <source>must be from 0.1 to 1.95</source>
   <translation>deve estar entre 0.1 e 1.95</translation>
  </message>
  <message>
   <source>must be from 0.1 to 10</source>
   <translation>deve estar entre 0.1 e 10</translation>
  </message>
  <message>
   <source>must be from -1 to 1</source>
   <translation>deve estar entre -1 e 1</translation>
  </message>
  <message>
   <source>must be within ±1e31</source>
   <translation>deve estar dentro de ±1e31</translation>
  </message>
  <message>
   <source>expected one of nugget, {models}</source>
   <translation>esperava-se um destes: nugget, {models}</translation>
  </message>
  <message>
   <source>between terms</source>
   <translation>entre os termos</translation>
  </message>
  <message>
   <source>a variogram has at most {most_terms} terms</source>
   <translation>um variograma tem no máximo {most_terms} termos</translation>
  </message>
  <message>
   <source>every term needs a time_range if one has it</source>
   <translation>todos os termos precisam de um time_range se um deles o tem</translation>
  </message>
  <message>
   <source>after 'of'</source>
   <translation>após 'of'</translation>
  </message>
  <message>
   <source>boxcox needs a low below its high, and a shift that is not zero</source>
   <translation>boxcox precisa de um low menor que seu high, e de um shift diferente de zero</translation>
  </message>
  <message>
   <source>nothing may follow the transform</source>
   <translation>nada pode vir após a transformação</translation>
  </message>
  <message>
   <source>after the model's name</source>
   <translation>após o nome do modelo</translation>
  </message>
  <message>
   <source>expected a number or one of {plain}</source>
   <translation>esperava-se um número ou um destes: {plain}</translation>
  </message>
  <message>
   <source>{name} is given twice</source>
   <translation>{name} foi informado duas vezes</translation>
  </message>
  <message>
   <source>after {name}</source>
   <translation>após {name}</translation>
  </message>
  <message>
   <source>nothing may follow the {plain} without a name, and the decimal mark is a point</source>
   <translation>nada pode vir sem nome após {plain}, e o separador decimal é o ponto</translation>
  </message>
  <message>
   <source>expected ',' and the {name}</source>
   <translation>esperava-se ',' e {name}</translation>
  </message>
  <message>
   <source>to close the term</source>
   <translation>para fechar o termo</translation>
  </message>
  <message>
   <source>expected a number for the {name}</source>
   <translation>esperava-se um número para {name}</translation>
  </message>
  <message>
   <source>the {name} {problem}</source>
   <translation>{name} {problem}</translation>
  </message>
  <message>
   <source>expected '{mark}' {purpose}</source>
   <translation>esperava-se '{mark}' {purpose}</translation>
  </message>
  <message>
   <source>at character {place} ({rest!r})</source>
   <translation>no caractere {place} ({rest!r})</translation>
  </message>
  <message>
   <source>at its end</source>
   <translation>no seu fim</translation>
  </message>
  <message>
   <source>VARIOGRAM cannot be read {place}: {problem}. An example: {example}</source>
   <translation>Não é possível ler VARIOGRAM {place}: {problem}. Um exemplo: {example}</translation>
  </message>
  <message>
   <source>Use METHOD=auto.</source>
   <translation>Use METHOD=auto.</translation>
  </message>
  <message>
   <source>It needs a model with a sill. Set MODEL=auto, or give another VARIOGRAM.</source>
   <translation>É preciso um modelo com patamar. Defina MODEL=auto, ou informe outro VARIOGRAM.</translation>
  </message>
  <message>
   <source>That needs plain numbers. Leave it out.</source>
   <translation>Isso exige números comuns. Deixe-o de fora.</translation>
  </message>
  <message>
   <source>indicator kriging</source>
   <translation>krigagem indicativa</translation>
  </message>
  <message>
   <source>censored zeros in VARIOGRAM</source>
   <translation>zeros censurados em VARIOGRAM</translation>
  </message>
  <message>
   <source>the distributed method</source>
   <translation>o método distribuído</translation>
  </message>
  <message>
   <source>That needs all the points on one machine. Leave it out, or use fewer points with METHOD=auto.</source>
   <translation>Isso exige todos os pontos em uma só máquina. Deixe-o de fora, ou use menos pontos com METHOD=auto.</translation>
  </message>
  <message>
   <source>a model without a sill</source>
   <translation>um modelo sem patamar</translation>
  </message>
  <message>
   <source>a local method</source>
   <translation>um método local</translation>
  </message>
  <message>
   <source>a tapered method</source>
   <translation>um método atenuado</translation>
  </message>
  <message>
   <source>a special method</source>
   <translation>um método especial</translation>
  </message>
  <message>
   <source>a general method</source>
   <translation>um método geral</translation>
  </message>
  <message>
   <source>other barriers</source>
   <translation>outras barreiras</translation>
  </message>
  <message>
   <source>A known mean leaves no room for it. Give one or the other.</source>
   <translation>Uma média conhecida não deixa lugar para isso. Informe um ou outro.</translation>
  </message>
  <message>
   <source>A known mean leaves no room for covariates. Give one or the other.</source>
   <translation>Uma média conhecida não deixa lugar para covariáveis. Informe um ou outro.</translation>
  </message>
  <message>
   <source>A known mean leaves no room for them. Give one or the other.</source>
   <translation>Uma média conhecida não deixa lugar para elas. Informe um ou outro.</translation>
  </message>
  <message>
   <source>Leave MEAN blank.</source>
   <translation>Deixe MEAN em branco.</translation>
  </message>
  <message>
   <source>Ones and zeros cannot use the measurements' own errors. Leave them out.</source>
   <translation>Uns e zeros não podem usar os erros das próprias medições. Deixe-os de fora.</translation>
  </message>
  <message>
   <source>Cokrige the values, and give THRESHOLD for the probability.</source>
   <translation>Faça a cokrigagem dos valores, e informe THRESHOLD para a probabilidade.</translation>
  </message>
  <message>
   <source>Ones and zeros cannot be drawn. Simulate the values, and count them.</source>
   <translation>Uns e zeros não podem ser simulados. Simule os valores, e conte-os.</translation>
  </message>
  <message>
   <source>Leave them out, or give the secondaries as COVARIATES.</source>
   <translation>Deixe-as de fora, ou informe as secundárias como COVARIATES.</translation>
  </message>
  <message>
   <source>Map one time or level at a time.</source>
   <translation>Mapeie um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>BARRIERS take points with two coordinates. Map one time or level at a time.</source>
   <translation>BARRIERS exigem pontos com duas coordenadas. Mapeie um momento ou nível de cada vez.</translation>
  </message>
  <message>
   <source>a channel</source>
   <translation>um canal</translation>
  </message>
  <message>
   <source>Leave that out, or krige without the channel.</source>
   <translation>Deixe isso de fora, ou faça a krigagem sem o canal.</translation>
  </message>
  <message>
   <source>Give those as breaklines too, or leave them out.</source>
   <translation>Informe-as também como linhas de quebra, ou deixe-as de fora.</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>A simulação</translation>
  </message>
  <message>
   <source>A channel</source>
   <translation>Um canal</translation>
  </message>
  <message>
   <source>{subject} cannot be combined with {options}. {cure}</source>
   <translation>{subject} não se combina com {options}. {cure}</translation>
  </message>
  <message>
   <source>In cross-validation, {recipe} has a CRPS of {crps:.3g}.</source>
   <translation>Na validação cruzada, a {recipe} tem um CRPS de {crps:.3g}.</translation>
  </message>
  <message>
   <source>The map is made by {recipe}, the simplest of {count} recipes that is not clearly worse than the best.</source>
   <translation>O mapa é feito por {recipe}, a mais simples de {count} receitas que não é claramente pior que a melhor.</translation>
  </message>
  <message>
   <source>ordinary kriging</source>
   <translation>krigagem ordinária</translation>
  </message>
  <message>
   <source>kriging of transformed values</source>
   <translation>krigagem de valores transformados</translation>
  </message>
  <message>
   <source>kriging with a linear drift</source>
   <translation>krigagem com deriva linear</translation>
  </message>
  <message>
   <source>kriging of transformed values with a linear drift</source>
   <translation>krigagem de valores transformados com deriva linear</translation>
  </message>
  <message>
   <source>kriging with a learnt trend</source>
   <translation>krigagem com tendência aprendida</translation>
  </message>
  <message>
   <source>kriging of transformed values with a learnt trend</source>
   <translation>krigagem de valores transformados com tendência aprendida</translation>
  </message>
  <message>
   <source>Fitting the variograms of {count} recipes.</source>
   <translation>Ajustando os variogramas de {count} receitas.</translation>
  </message>
  <message>
   <source>METHOD=distributed has no ERROR_MODEL=local, so the standard errors are the variogram's. Set ERROR_MODEL=stationary to silence this.</source>
   <translation>METHOD=distributed não tem ERROR_MODEL=local, então os erros padrão são os do variograma. Defina ERROR_MODEL=stationary para silenciar este aviso.</translation>
  </message>
  <message>
   <source>The model is a nugget alone, so the map is the drift of a sample of the points.</source>
   <translation>O modelo é um efeito pepita puro, então o mapa é a deriva de uma amostra dos pontos.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lack a value or a place.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: falta-lhes o valor ou a posição.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie beyond MINIMUM or MAXIMUM.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: estão além de MINIMUM ou MAXIMUM.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a Dask cluster. Give SCHEDULER to an algorithm that turns points into one raster, or in Python give krige a client.</source>
   <translation>METHOD=distributed precisa de um cluster Dask. Informe SCHEDULER a um algoritmo que transforme pontos em um raster ou, em Python, dê um client a krige.</translation>
  </message>
  <message>
   <source>No ground is near THRESHOLD={threshold:g}: the map runs from {mean:.4g} to {other_mean:.4g}, and no place is in doubt. Check the threshold's unit, or set GOAL=map.</source>
   <translation>Nenhum terreno está perto de THRESHOLD={threshold:g}: o mapa vai de {mean:.4g} a {other_mean:.4g}, e não há dúvida em nenhum lugar. Verifique a unidade do limiar, ou defina GOAL=map.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. No more were found that keep MIN_DISTANCE. Lower it, or lower COUNT.</source>
   <translation>O plano tem {found:,} das {count:,} amostras. Não foram encontradas outras que respeitem MIN_DISTANCE. Reduza-a, ou reduza COUNT.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. Only {found:,} of the CANDIDATES can be used. Give more, or lower COUNT.</source>
   <translation>O plano tem {found:,} das {count:,} amostras. Só {found:,} dos CANDIDATES podem ser usados. Informe mais, ou reduza COUNT.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. The map has a value at too few places. Check the MASK and the covariates, or lower COUNT.</source>
   <translation>O plano tem {found:,} das {count:,} amostras. O mapa tem valor em poucos lugares. Verifique a MASK e as covariáveis, ou reduza COUNT.</translation>
  </message>
  <message>
   <source>The ground to sample has no area. Give a MASK with a polygon.</source>
   <translation>O terreno a amostrar não tem área. Informe uma MASK com um polígono.</translation>
  </message>
  <message>
   <source>None of the CANDIDATES has a place inside the MASK. Check both, and their CRS.</source>
   <translation>Nenhum dos CANDIDATES está dentro da MASK. Verifique os dois, e o SRC deles.</translation>
  </message>
  <message>
   <source>Every place lies within MIN_DISTANCE of a sample that you have. Lower MIN_DISTANCE.</source>
   <translation>Todos os lugares estão a menos de MIN_DISTANCE de uma amostra que você tem. Reduza MIN_DISTANCE.</translation>
  </message>
  <message>
   <source>The map has no value in the MASK. Check its place, the covariates and the barriers.</source>
   <translation>O mapa não tem valor na MASK. Verifique a posição dela, as covariáveis e as barreiras.</translation>
  </message>
  <message>
   <source>The map has no value where samples may be taken. Check CANDIDATES and MIN_DISTANCE.</source>
   <translation>O mapa não tem valor onde as amostras podem ser coletadas. Verifique CANDIDATES e MIN_DISTANCE.</translation>
  </message>
  <message>
   <source>The MASK lies outside the sampled area, so the points tell little about it. Check its CRS.</source>
   <translation>A MASK está fora da área amostrada, então os pontos pouco dizem sobre ela. Verifique seu SRC.</translation>
  </message>
  <message>
   <source>REALISATIONS must be a whole number from 1, and SEED one from 0.</source>
   <translation>REALISATIONS deve ser um número inteiro a partir de 1, e SEED, um a partir de 0.</translation>
  </message>
  <message>
   <source>Simulating {count:,} cells</source>
   <translation>A simulação de {count:,} células</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE, or give a MASK.</source>
   <translation>Aumente PIXEL_SIZE, ou informe uma MASK.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie too far from the rest for a spline.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: estão longe demais dos outros para uma spline.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their values are wild.</source>
   <translation>Foram ignorados {count:,} de {total:,} pontos: seus valores são aberrantes.</translation>
  </message>
  <message>
   <source>METHOD=multigrid misses the spline's equations by up to {residual:.2g} standard deviations, as its cells cannot follow what is finer than they are. Between the points it may be several times that from the exact spline. To meet TOLERANCE, use METHOD=dual.</source>
   <translation>METHOD=multigrid erra as equações da spline em até {residual:.2g} desvios padrão, pois suas células não acompanham o que é mais fino que elas. Entre os pontos, a diferença para a spline exata pode ser várias vezes maior. Para atender a TOLERANCE, use METHOD=dual.</translation>
  </message>
  <message>
   <source>A spline takes points with two coordinates, and no covariates or errors. Use krige.</source>
   <translation>Uma spline exige pontos com duas coordenadas, sem covariáveis nem erros. Use krige.</translation>
  </message>
  <message>
   <source>CONTOURS cannot be combined with METHOD=multigrid. Use METHOD=auto.</source>
   <translation>Não é possível combinar CONTOURS com METHOD=multigrid. Use METHOD=auto.</translation>
  </message>
  <message>
   <source>The points lie on one line, so the spline has no slope across it.</source>
   <translation>Os pontos estão sobre uma reta, então a spline não tem inclinação transversal a ela.</translation>
  </message>
  <message>
   <source>METHOD=multigrid works on a plane, and the points or the raster reach more than {widest:g}° from their centre. Use METHOD=dual, or set a projected TARGET_CRS.</source>
   <translation>METHOD=multigrid trabalha em um plano, e os pontos ou o raster vão a mais de {widest:g}° do seu centro. Use METHOD=dual, ou defina um TARGET_CRS projetado.</translation>
  </message>
  <message>
   <source>The {sites:,} sites are {stations:,} stations, each left out whole.</source>
   <translation>Os {sites:,} locais são {stations:,} estações, cada uma deixada de fora por inteiro.</translation>
  </message>
  <message>
   <source>Cross-validation needs at least {fewest} sites. Give more points.</source>
   <translation>A validação cruzada exige pelo menos {fewest} locais. Informe mais pontos.</translation>
  </message>
  <message>
   <source>One line alone cannot be cross-validated. Give more lines, or points.</source>
   <translation>Uma só linha não admite validação cruzada. Informe mais linhas, ou pontos.</translation>
  </message>
  <message>
   <source>METHOD={name} cannot leave one out. Give FOLDS, or use METHOD=auto.</source>
   <translation>METHOD={name} não consegue deixar um de fora. Informe FOLDS, ou use METHOD=auto.</translation>
  </message>
  <message>
   <source>FOLDS={folds} must be from 2 to {most_folds}. Leave it blank to leave one out.</source>
   <translation>FOLDS={folds} deve estar entre 2 e {most_folds}. Deixe-o em branco para deixar um de fora.</translation>
  </message>
  <message>
   <source>In {count} of the {folds} folds the nugget had to be raised, to at most {raised:g}, so those check another model than the map's. Give the map that nugget too.</source>
   <translation>Em {count} das {folds} partições, o efeito pepita teve de ser aumentado, até {raised:g}, então elas verificam um modelo diferente do modelo do mapa. Dê também ao mapa esse efeito pepita.</translation>
  </message>
  <message>
   <source>No point has a neighbour in reach. Widen RADIUS or TAPER_RANGE.</source>
   <translation>Nenhum ponto tem vizinho ao alcance. Aumente RADIUS ou TAPER_RANGE.</translation>
  </message>
 </context>
</TS>
