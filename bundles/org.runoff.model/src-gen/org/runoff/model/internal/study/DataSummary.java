/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Data Summary</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The data that a run saw, with the settings as they were given or inferred. Counts of claims are absent for triangles.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getValuationDate <em>Valuation Date</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getGrain <em>Grain</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getPeriods <em>Periods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getTailPeriods <em>Tail Periods</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getHistoryFrom <em>History From</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getHistoryTo <em>History To</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getReportedClaims <em>Reported Claims</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getOpenClaims <em>Open Claims</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getHistoricClaims <em>Historic Claims</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getFiles <em>Files</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getClaimCounts <em>Claim Counts</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.DataSummary#getLargeClaims <em>Large Claims</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary()
 * @generated
 */
public class DataSummary extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getValuationDate() <em>Valuation Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValuationDate()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate VALUATION_DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValuationDate() <em>Valuation Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValuationDate()
	 * @generated
	 * @ordered
	 */
	protected LocalDate valuationDate = VALUATION_DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getGrain() <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrain()
	 * @generated
	 * @ordered
	 */
	protected static final PeriodGrain GRAIN_EDEFAULT = PeriodGrain.INFERRED;

	/**
	 * The cached value of the '{@link #getGrain() <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGrain()
	 * @generated
	 * @ordered
	 */
	protected PeriodGrain grain = GRAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPeriods() <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final int PERIODS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getPeriods() <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriods()
	 * @generated
	 * @ordered
	 */
	protected int periods = PERIODS_EDEFAULT;

	/**
	 * The default value of the '{@link #getTailPeriods() <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTailPeriods()
	 * @generated
	 * @ordered
	 */
	protected static final int TAIL_PERIODS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTailPeriods() <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTailPeriods()
	 * @generated
	 * @ordered
	 */
	protected int tailPeriods = TAIL_PERIODS_EDEFAULT;

	/**
	 * The default value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected static final Basis BASIS_EDEFAULT = Basis.PAID;

	/**
	 * The cached value of the '{@link #getBasis() <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBasis()
	 * @generated
	 * @ordered
	 */
	protected Basis basis = BASIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHistoryFrom() <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryFrom()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate HISTORY_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHistoryFrom() <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryFrom()
	 * @generated
	 * @ordered
	 */
	protected LocalDate historyFrom = HISTORY_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getHistoryTo() <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryTo()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate HISTORY_TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHistoryTo() <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoryTo()
	 * @generated
	 * @ordered
	 */
	protected LocalDate historyTo = HISTORY_TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getReportedClaims() <em>Reported Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReportedClaims()
	 * @generated
	 * @ordered
	 */
	protected static final Integer REPORTED_CLAIMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReportedClaims() <em>Reported Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReportedClaims()
	 * @generated
	 * @ordered
	 */
	protected Integer reportedClaims = REPORTED_CLAIMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getOpenClaims() <em>Open Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpenClaims()
	 * @generated
	 * @ordered
	 */
	protected static final Integer OPEN_CLAIMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOpenClaims() <em>Open Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpenClaims()
	 * @generated
	 * @ordered
	 */
	protected Integer openClaims = OPEN_CLAIMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHistoricClaims() <em>Historic Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoricClaims()
	 * @generated
	 * @ordered
	 */
	protected static final Integer HISTORIC_CLAIMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHistoricClaims() <em>Historic Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHistoricClaims()
	 * @generated
	 * @ordered
	 */
	protected Integer historicClaims = HISTORIC_CLAIMS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSegments() <em>Segments</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegments()
	 * @generated
	 * @ordered
	 */
	protected EList<String> segments;

	/**
	 * The cached value of the '{@link #getFiles() <em>Files</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFiles()
	 * @generated
	 * @ordered
	 */
	protected EList<FileSummary> files;

	/**
	 * The cached value of the '{@link #getClaimCounts() <em>Claim Counts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClaimCounts()
	 * @generated
	 * @ordered
	 */
	protected EList<Tally> claimCounts;

	/**
	 * The cached value of the '{@link #getLargeClaims() <em>Large Claims</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLargeClaims()
	 * @generated
	 * @ordered
	 */
	protected EList<ListedClaim> largeClaims;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DataSummary()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.DATA_SUMMARY;
	}

	/**
	 * Returns the value of the '<em><b>Valuation Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Valuation Date</em>' attribute.
	 * @see #setValuationDate(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_ValuationDate()
	 * @generated
	 */
	public LocalDate getValuationDate()
	{
		return valuationDate;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getValuationDate <em>Valuation Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newValuationDate the new value of the '<em>Valuation Date</em>' attribute.
	 * @see #getValuationDate()
	 * @generated
	 */
	public void setValuationDate(LocalDate newValuationDate)
	{
		LocalDate oldValuationDate = valuationDate;
		valuationDate = newValuationDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__VALUATION_DATE, oldValuationDate, valuationDate));
	}

	/**
	 * Returns the value of the '<em><b>Grain</b></em>' attribute.
	 * The default value is <code>"inferred"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.PeriodGrain}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Grain</em>' attribute.
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @see #setGrain(PeriodGrain)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_Grain()
	 * @generated
	 */
	public PeriodGrain getGrain()
	{
		return grain;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getGrain <em>Grain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGrain the new value of the '<em>Grain</em>' attribute.
	 * @see org.runoff.model.internal.study.PeriodGrain
	 * @see #getGrain()
	 * @generated
	 */
	public void setGrain(PeriodGrain newGrain)
	{
		PeriodGrain oldGrain = grain;
		grain = newGrain == null ? GRAIN_EDEFAULT : newGrain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__GRAIN, oldGrain, grain));
	}

	/**
	 * Returns the value of the '<em><b>Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Periods</em>' attribute.
	 * @see #setPeriods(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_Periods()
	 * @generated
	 */
	public int getPeriods()
	{
		return periods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getPeriods <em>Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPeriods the new value of the '<em>Periods</em>' attribute.
	 * @see #getPeriods()
	 * @generated
	 */
	public void setPeriods(int newPeriods)
	{
		int oldPeriods = periods;
		periods = newPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__PERIODS, oldPeriods, periods));
	}

	/**
	 * Returns the value of the '<em><b>Tail Periods</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tail Periods</em>' attribute.
	 * @see #setTailPeriods(int)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_TailPeriods()
	 * @generated
	 */
	public int getTailPeriods()
	{
		return tailPeriods;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getTailPeriods <em>Tail Periods</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTailPeriods the new value of the '<em>Tail Periods</em>' attribute.
	 * @see #getTailPeriods()
	 * @generated
	 */
	public void setTailPeriods(int newTailPeriods)
	{
		int oldTailPeriods = tailPeriods;
		tailPeriods = newTailPeriods;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__TAIL_PERIODS, oldTailPeriods, tailPeriods));
	}

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * The default value is <code>"paid"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.Basis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see org.runoff.model.internal.study.Basis
	 * @see #setBasis(Basis)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_Basis()
	 * @generated
	 */
	public Basis getBasis()
	{
		return basis;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBasis the new value of the '<em>Basis</em>' attribute.
	 * @see org.runoff.model.internal.study.Basis
	 * @see #getBasis()
	 * @generated
	 */
	public void setBasis(Basis newBasis)
	{
		Basis oldBasis = basis;
		basis = newBasis == null ? BASIS_EDEFAULT : newBasis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__BASIS, oldBasis, basis));
	}

	/**
	 * Returns the value of the '<em><b>History From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>History From</em>' attribute.
	 * @see #setHistoryFrom(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_HistoryFrom()
	 * @generated
	 */
	public LocalDate getHistoryFrom()
	{
		return historyFrom;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getHistoryFrom <em>History From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHistoryFrom the new value of the '<em>History From</em>' attribute.
	 * @see #getHistoryFrom()
	 * @generated
	 */
	public void setHistoryFrom(LocalDate newHistoryFrom)
	{
		LocalDate oldHistoryFrom = historyFrom;
		historyFrom = newHistoryFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__HISTORY_FROM, oldHistoryFrom, historyFrom));
	}

	/**
	 * Returns the value of the '<em><b>History To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>History To</em>' attribute.
	 * @see #setHistoryTo(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_HistoryTo()
	 * @generated
	 */
	public LocalDate getHistoryTo()
	{
		return historyTo;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getHistoryTo <em>History To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHistoryTo the new value of the '<em>History To</em>' attribute.
	 * @see #getHistoryTo()
	 * @generated
	 */
	public void setHistoryTo(LocalDate newHistoryTo)
	{
		LocalDate oldHistoryTo = historyTo;
		historyTo = newHistoryTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__HISTORY_TO, oldHistoryTo, historyTo));
	}

	/**
	 * Returns the value of the '<em><b>Reported Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reported Claims</em>' attribute.
	 * @see #setReportedClaims(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_ReportedClaims()
	 * @generated
	 */
	public Integer getReportedClaims()
	{
		return reportedClaims;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getReportedClaims <em>Reported Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReportedClaims the new value of the '<em>Reported Claims</em>' attribute.
	 * @see #getReportedClaims()
	 * @generated
	 */
	public void setReportedClaims(Integer newReportedClaims)
	{
		Integer oldReportedClaims = reportedClaims;
		reportedClaims = newReportedClaims;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__REPORTED_CLAIMS, oldReportedClaims, reportedClaims));
	}

	/**
	 * Returns the value of the '<em><b>Open Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Open Claims</em>' attribute.
	 * @see #setOpenClaims(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_OpenClaims()
	 * @generated
	 */
	public Integer getOpenClaims()
	{
		return openClaims;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getOpenClaims <em>Open Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOpenClaims the new value of the '<em>Open Claims</em>' attribute.
	 * @see #getOpenClaims()
	 * @generated
	 */
	public void setOpenClaims(Integer newOpenClaims)
	{
		Integer oldOpenClaims = openClaims;
		openClaims = newOpenClaims;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__OPEN_CLAIMS, oldOpenClaims, openClaims));
	}

	/**
	 * Returns the value of the '<em><b>Historic Claims</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Historic Claims</em>' attribute.
	 * @see #setHistoricClaims(Integer)
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_HistoricClaims()
	 * @generated
	 */
	public Integer getHistoricClaims()
	{
		return historicClaims;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.DataSummary#getHistoricClaims <em>Historic Claims</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHistoricClaims the new value of the '<em>Historic Claims</em>' attribute.
	 * @see #getHistoricClaims()
	 * @generated
	 */
	public void setHistoricClaims(Integer newHistoricClaims)
	{
		Integer oldHistoricClaims = historicClaims;
		historicClaims = newHistoricClaims;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.DATA_SUMMARY__HISTORIC_CLAIMS, oldHistoricClaims, historicClaims));
	}

	/**
	 * Returns the value of the '<em><b>Segments</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The segments that have rows of their own.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segments</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_Segments()
	 * @generated
	 */
	public EList<String> getSegments()
	{
		if (segments == null)
		{
			segments = new EDataTypeEList<String>(String.class, this, StudyPackage.DATA_SUMMARY__SEGMENTS);
		}
		return segments;
	}

	/**
	 * Returns the value of the '<em><b>Files</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.FileSummary}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Files</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_Files()
	 * @generated
	 */
	public EList<FileSummary> getFiles()
	{
		if (files == null)
		{
			files = new EObjectContainmentEList<FileSummary>(FileSummary.class, this, StudyPackage.DATA_SUMMARY__FILES);
		}
		return files;
	}

	/**
	 * Returns the value of the '<em><b>Claim Counts</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Tally}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the claims that were read went: into the valuation, the history, or out for a reason.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Claim Counts</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_ClaimCounts()
	 * @generated
	 */
	public EList<Tally> getClaimCounts()
	{
		if (claimCounts == null)
		{
			claimCounts = new EObjectContainmentEList<Tally>(Tally.class, this, StudyPackage.DATA_SUMMARY__CLAIM_COUNTS);
		}
		return claimCounts;
	}

	/**
	 * Returns the value of the '<em><b>Large Claims</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.ListedClaim}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Large Claims</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getDataSummary_LargeClaims()
	 * @generated
	 */
	public EList<ListedClaim> getLargeClaims()
	{
		if (largeClaims == null)
		{
			largeClaims = new EObjectContainmentEList<ListedClaim>(ListedClaim.class, this, StudyPackage.DATA_SUMMARY__LARGE_CLAIMS);
		}
		return largeClaims;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.DATA_SUMMARY__FILES:
				return ((InternalEList<?>)getFiles()).basicRemove(otherEnd, msgs);
			case StudyPackage.DATA_SUMMARY__CLAIM_COUNTS:
				return ((InternalEList<?>)getClaimCounts()).basicRemove(otherEnd, msgs);
			case StudyPackage.DATA_SUMMARY__LARGE_CLAIMS:
				return ((InternalEList<?>)getLargeClaims()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.DATA_SUMMARY__VALUATION_DATE:
				return getValuationDate();
			case StudyPackage.DATA_SUMMARY__GRAIN:
				return getGrain();
			case StudyPackage.DATA_SUMMARY__PERIODS:
				return getPeriods();
			case StudyPackage.DATA_SUMMARY__TAIL_PERIODS:
				return getTailPeriods();
			case StudyPackage.DATA_SUMMARY__BASIS:
				return getBasis();
			case StudyPackage.DATA_SUMMARY__HISTORY_FROM:
				return getHistoryFrom();
			case StudyPackage.DATA_SUMMARY__HISTORY_TO:
				return getHistoryTo();
			case StudyPackage.DATA_SUMMARY__REPORTED_CLAIMS:
				return getReportedClaims();
			case StudyPackage.DATA_SUMMARY__OPEN_CLAIMS:
				return getOpenClaims();
			case StudyPackage.DATA_SUMMARY__HISTORIC_CLAIMS:
				return getHistoricClaims();
			case StudyPackage.DATA_SUMMARY__SEGMENTS:
				return getSegments();
			case StudyPackage.DATA_SUMMARY__FILES:
				return getFiles();
			case StudyPackage.DATA_SUMMARY__CLAIM_COUNTS:
				return getClaimCounts();
			case StudyPackage.DATA_SUMMARY__LARGE_CLAIMS:
				return getLargeClaims();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.DATA_SUMMARY__VALUATION_DATE:
				setValuationDate((LocalDate)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__GRAIN:
				setGrain((PeriodGrain)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__PERIODS:
				setPeriods((Integer)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__TAIL_PERIODS:
				setTailPeriods((Integer)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__BASIS:
				setBasis((Basis)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORY_FROM:
				setHistoryFrom((LocalDate)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORY_TO:
				setHistoryTo((LocalDate)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__REPORTED_CLAIMS:
				setReportedClaims((Integer)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__OPEN_CLAIMS:
				setOpenClaims((Integer)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORIC_CLAIMS:
				setHistoricClaims((Integer)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__SEGMENTS:
				getSegments().clear();
				getSegments().addAll((Collection<? extends String>)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__FILES:
				getFiles().clear();
				getFiles().addAll((Collection<? extends FileSummary>)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__CLAIM_COUNTS:
				getClaimCounts().clear();
				getClaimCounts().addAll((Collection<? extends Tally>)newValue);
				return;
			case StudyPackage.DATA_SUMMARY__LARGE_CLAIMS:
				getLargeClaims().clear();
				getLargeClaims().addAll((Collection<? extends ListedClaim>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.DATA_SUMMARY__VALUATION_DATE:
				setValuationDate(VALUATION_DATE_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__GRAIN:
				setGrain(GRAIN_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__PERIODS:
				setPeriods(PERIODS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__TAIL_PERIODS:
				setTailPeriods(TAIL_PERIODS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__BASIS:
				setBasis(BASIS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORY_FROM:
				setHistoryFrom(HISTORY_FROM_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORY_TO:
				setHistoryTo(HISTORY_TO_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__REPORTED_CLAIMS:
				setReportedClaims(REPORTED_CLAIMS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__OPEN_CLAIMS:
				setOpenClaims(OPEN_CLAIMS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__HISTORIC_CLAIMS:
				setHistoricClaims(HISTORIC_CLAIMS_EDEFAULT);
				return;
			case StudyPackage.DATA_SUMMARY__SEGMENTS:
				getSegments().clear();
				return;
			case StudyPackage.DATA_SUMMARY__FILES:
				getFiles().clear();
				return;
			case StudyPackage.DATA_SUMMARY__CLAIM_COUNTS:
				getClaimCounts().clear();
				return;
			case StudyPackage.DATA_SUMMARY__LARGE_CLAIMS:
				getLargeClaims().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.DATA_SUMMARY__VALUATION_DATE:
				return VALUATION_DATE_EDEFAULT == null ? valuationDate != null : !VALUATION_DATE_EDEFAULT.equals(valuationDate);
			case StudyPackage.DATA_SUMMARY__GRAIN:
				return grain != GRAIN_EDEFAULT;
			case StudyPackage.DATA_SUMMARY__PERIODS:
				return periods != PERIODS_EDEFAULT;
			case StudyPackage.DATA_SUMMARY__TAIL_PERIODS:
				return tailPeriods != TAIL_PERIODS_EDEFAULT;
			case StudyPackage.DATA_SUMMARY__BASIS:
				return basis != BASIS_EDEFAULT;
			case StudyPackage.DATA_SUMMARY__HISTORY_FROM:
				return HISTORY_FROM_EDEFAULT == null ? historyFrom != null : !HISTORY_FROM_EDEFAULT.equals(historyFrom);
			case StudyPackage.DATA_SUMMARY__HISTORY_TO:
				return HISTORY_TO_EDEFAULT == null ? historyTo != null : !HISTORY_TO_EDEFAULT.equals(historyTo);
			case StudyPackage.DATA_SUMMARY__REPORTED_CLAIMS:
				return REPORTED_CLAIMS_EDEFAULT == null ? reportedClaims != null : !REPORTED_CLAIMS_EDEFAULT.equals(reportedClaims);
			case StudyPackage.DATA_SUMMARY__OPEN_CLAIMS:
				return OPEN_CLAIMS_EDEFAULT == null ? openClaims != null : !OPEN_CLAIMS_EDEFAULT.equals(openClaims);
			case StudyPackage.DATA_SUMMARY__HISTORIC_CLAIMS:
				return HISTORIC_CLAIMS_EDEFAULT == null ? historicClaims != null : !HISTORIC_CLAIMS_EDEFAULT.equals(historicClaims);
			case StudyPackage.DATA_SUMMARY__SEGMENTS:
				return segments != null && !segments.isEmpty();
			case StudyPackage.DATA_SUMMARY__FILES:
				return files != null && !files.isEmpty();
			case StudyPackage.DATA_SUMMARY__CLAIM_COUNTS:
				return claimCounts != null && !claimCounts.isEmpty();
			case StudyPackage.DATA_SUMMARY__LARGE_CLAIMS:
				return largeClaims != null && !largeClaims.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (valuationDate: ");
		result.append(valuationDate);
		result.append(", grain: ");
		result.append(grain);
		result.append(", periods: ");
		result.append(periods);
		result.append(", tailPeriods: ");
		result.append(tailPeriods);
		result.append(", basis: ");
		result.append(basis);
		result.append(", historyFrom: ");
		result.append(historyFrom);
		result.append(", historyTo: ");
		result.append(historyTo);
		result.append(", reportedClaims: ");
		result.append(reportedClaims);
		result.append(", openClaims: ");
		result.append(openClaims);
		result.append(", historicClaims: ");
		result.append(historicClaims);
		result.append(", segments: ");
		result.append(segments);
		result.append(')');
		return result.toString();
	}

} // DataSummary
